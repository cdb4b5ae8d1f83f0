#include <string.h>

#include "core/owned_bits.h"
#include "notation/spell.h"
#include "tutor/problems/pitfalls.h"
#include "tutor/problems/topic.h"
#include "tutor/problems/typed.h"

Bits problem_clocked_bits(const Problem *problem)
{
    return bits_extend(&problem->data.bits, reg_from(0),
                       problem->form == FORM_AUGMENTED ? problem->generator.degree : 0);
}

Bits problem_states(const Problem *problem)
{
    const unsigned degree = problem->generator.degree;
    Bits input = problem_clocked_bits(problem);
    Bits states = bits_new(input.length * degree);
    Reg cells = {0};
    for (size_t i = 0; i < input.length; i++) {
        cells = crc_step(&problem->generator, problem->form, cells, bits_get(&input, i)).after;
        bits_xor_reg(&states, i * degree, cells, degree);
    }
    bits_free(&input);
    return states;
}

/* The first half of the states, or all of them. */
static void add_states(Text *text, const Problem *problem, bool half)
{
    const unsigned degree = problem->generator.degree;
    Bits states = problem_states(problem);
    const size_t clocks = states.length / degree;
    for (size_t i = 0; i < (half ? (clocks + 1) / 2 : clocks); i++) {
        text_addf(text, "%s%s", i > 0 ? ", " : "",
                  spell_reg(bits_read(&states, i * degree, degree), degree).text);
    }
    bits_free(&states);
}

static void wording(Text *text, const Problem *problem)
{
    const bool direct = problem->form == FORM_DIRECT;
    text_addf(text,
              "A shift register for the generator %s is in the %s. It starts at zero. Clock in ",
              spell_generator(&problem->generator).text,
              direct ? "direct form: each bit is added at the high end"
                     : "augmented form: each bit enters at the low end");
    text_add_problem_data(text, problem);
    text_add(text, ", leftmost bit first");
    if (!direct) {
        text_addf(text, ", and then %s", spell_count(problem->generator.degree, "zero").text);
    }
    text_add(text, ". Give the cells after each clock, highest power first.");
}

static void answer(Text *text, const Problem *problem)
{
    add_states(text, problem, false);
}

static void hint(Text *text, const Problem *problem, unsigned level)
{
    const Generator *generator = &problem->generator;
    const Phrase taps = spell_reg(generator->taps, generator->degree);
    if (level == 0) {
        text_addf(text,
                  "There is a cell for every bit of the generator but its first. Those bits, %s, "
                  "show where the taps are.",
                  taps.text);
    } else if (level == 1) {
        text_addf(text, "At each clock, shift left and %s is 1, XOR the cells with %s.",
                  problem->form == FORM_DIRECT
                      ? "put 0 on the right. If the bit that fell out XOR the data bit"
                      : "put the next bit on the right. If the bit that fell out",
                  taps.text);
    } else {
        text_add(text, "The cells begin like this: ");
        add_states(text, problem, true);
        text_add(text, ".");
    }
}

static void explanation(Text *text, const Problem *problem)
{
    text_addf(text, "After the last clock the cells hold %s, the CRC of the data. %s",
              spell_reg(problem_remainder(problem), problem->generator.degree).text,
              problem->form == FORM_DIRECT
                  ? "The direct form needs no zeros, since each bit is added at the high end."
                  : "All along, they hold the running remainder of the long division.");
}

static Reply judge_last(const Problem *problem, const TypedNumber *number, Text *feedback)
{
    const unsigned degree = problem->generator.degree;
    const Reg crc = problem_remainder(problem);
    const char *cause = "Type the cells after every clock to find where they go wrong.";
    if (typed_number_is_reg(number, crc, degree)) {
        return REPLY_RIGHT;
    }
    if (typed_number_is_reg(number, reg_reflect(crc, degree), degree)) {
        cause = "Did you read the cells from the other end? The highest power comes first.";
    } else if (typed_number_is_reg(number,
                                   pitfalls_of(&problem->data.bits, &problem->generator).no_zeros,
                                   degree)) {
        cause = problem->form == FORM_DIRECT
                    ? "Did the bits enter at the low end? In the direct form they go to the top."
                    : "The cells hold that when the data ends. Did you clock in the zeros?";
    }
    return reply_with(REPLY_WRONG, feedback, "%s", cause);
}

static Reply judge_states(const Problem *problem, const Bits *given, Text *feedback)
{
    const unsigned degree = problem->generator.degree;
    Bits states = problem_states(problem);
    const bool from_start =
        given->length == states.length + degree && bits_weight(given, degree) == 0;
    const size_t first = from_start ? degree : 0;
    size_t same = 0;
    while (same < states.length && first + same < given->length &&
           bits_get(given, first + same) == bits_get(&states, same)) {
        same++;
    }
    const size_t due = states.length;
    bits_free(&states);
    if (first + same == given->length) {
        return same == due ? REPLY_RIGHT
                           : reply_with(REPLY_INCOMPLETE, feedback, "Right so far, with %s to go.",
                                        spell_count((due - same) / degree, "clock").text);
    }
    if (same == due) {
        return reply_with(REPLY_WRONG, feedback, "That goes on too long: it stops after %s.",
                          spell_count(due / degree, "clock").text);
    }
    return reply_with(REPLY_WRONG, feedback, "The cells first go wrong at clock %zu.",
                      same / degree + 1);
}

static Reply judge(const Problem *problem, const char *text, Text *feedback)
{
    const unsigned degree = problem->generator.degree;
    Text spaced = {0}; /* whatever stands between the states, they are read end to end */
    for (const char *at = text; *at; at++) {
        text_add_char(&spaced, (char)(strchr(",;->", *at) ? ' ' : *at));
    }
    Typed typed;
    Reply reply = REPLY_INCOMPLETE;
    const TypedNumber *number = &typed.numbers[0];
    if (typed_read(text_str(&spaced), &typed, feedback)) {
        if (typed.count != 1 || (number->sized && number->bits.length % degree != 0)) {
            text_addf(feedback, "Type %s for the last clock, or for every clock.",
                      spell_count(degree, "bit").text);
        } else if (number->sized && number->bits.length > degree) {
            reply = judge_states(problem, &number->bits, feedback);
        } else {
            reply = judge_last(problem, number, feedback);
        }
    }
    typed_free(&typed);
    text_free(&spaced);
    return reply;
}

const TopicRules register_rules = {
    .name = "register",
    .prompt = "the cells after every clock, or only the last",
    .wording = wording,
    .answer = answer,
    .hint = hint,
    .explanation = explanation,
    .judge = judge,
};
