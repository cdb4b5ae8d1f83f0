#include "tutor/problems/problem.h"

#include "core/owned_bits.h"
#include "notation/spell.h"
#include "tutor/problems/topic.h"

static const TopicRules *const rules[TOPIC_COUNT] = {
    [TOPIC_ENCODE] = &encode_rules,     [TOPIC_VERIFY] = &verify_rules,
    [TOPIC_REGISTER] = &register_rules, [TOPIC_DETECT] = &detect_rules,
    [TOPIC_CHECKSUM] = &checksum_rules,
};

const char *topic_name(Topic topic)
{
    return topic < TOPIC_COUNT ? rules[topic]->name : "all";
}

void problem_wording(Text *text, const Problem *problem)
{
    rules[problem->topic]->wording(text, problem);
}

void problem_hint(Text *text, const Problem *problem, unsigned level)
{
    rules[problem->topic]->hint(text, problem, level);
}

void problem_explanation(Text *text, const Problem *problem)
{
    rules[problem->topic]->explanation(text, problem);
}

const char *problem_prompt(const Problem *problem)
{
    return rules[problem->topic]->prompt;
}

void problem_answer(Text *text, const Problem *problem)
{
    rules[problem->topic]->answer(text, problem);
}

void problem_solution(Text *text, const Problem *problem)
{
    text_add(text, "Answer: ");
    problem_answer(text, problem);
    text_add(text, ".\n");
    problem_explanation(text, problem);
}

Reply problem_judge(const Problem *problem, const char *typed, Text *feedback)
{
    return rules[problem->topic]->judge(problem, typed, feedback);
}

Reg problem_remainder(const Problem *problem)
{
    const Form form = problem->topic == TOPIC_VERIFY ? FORM_AUGMENTED : FORM_DIRECT;
    return crc_run(&problem->generator, form, reg_from(0), &problem->data.bits);
}

Bits problem_codeword(const Problem *problem)
{
    return bits_extend(&problem->data.bits, problem_remainder(problem),
                       problem->topic == TOPIC_VERIFY ? 0 : problem->generator.degree);
}

void problem_free(Problem *problem)
{
    data_free(&problem->data);
}

void text_add_problem_data(Text *text, const Problem *problem)
{
    const bool spelled = problem->data.kind == DATA_HEX || problem->data.kind == DATA_TEXT;
    if (problem->data.kind == DATA_TEXT) {
        text_add(text, "the text \"");
        text_add_printable(text, (const char *)problem->data.bits.bytes,
                           problem->data.bits.length / 8);
        text_add(text, "\" (");
    } else if (spelled) {
        text_add_bits_hex(text, &problem->data.bits);
        text_add(text, " (");
    }
    text_add_bits(text, &problem->data.bits);
    text_add(text, spelled ? ")" : "");
}

void hint_first_subtraction(Text *text, const Bits *dividend, const Generator *generator)
{
    const size_t first = bits_next_one(dividend, 0);
    const unsigned degree = generator->degree;
    if (first == BITS_NONE || first + degree >= dividend->length) {
        text_add(text,
                 "The generator is never subtracted here, so the last bits stay as they are.");
        return;
    }
    const Reg top = bits_read(dividend, first, degree);
    const Step step = crc_step(generator, FORM_AUGMENTED, top, bits_get(dividend, first + degree));
    text_addf(text,
              "The first subtraction is 1%s ⊕ %s = 0%s. Drop the leading 0, bring down the next "
              "bit, and subtract again whenever the row starts with 1.",
              spell_reg(step.shifted, degree).text, spell_generator(generator).text,
              spell_reg(step.after, degree).text);
}

Reply reply_with(Reply reply, Text *feedback, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_vaddf(feedback, format, values);
    va_end(values);
    return reply;
}
