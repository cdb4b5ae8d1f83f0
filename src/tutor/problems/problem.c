#include "tutor/problems/problem.h"

#include "core/owned_bits.h"
#include "notation/spell.h"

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

Bits problem_passing_error(const Problem *problem)
{
    Bits error = bits_new(problem->data.bits.length + problem->generator.degree);
    Bits generator = bits_from_generator(&problem->generator);
    bits_xor(&error, (error.length - generator.length) / 2, &generator);
    bits_free(&generator);
    return error;
}

Bits problem_corrupted_word(const Problem *problem)
{
    Bits word = problem_codeword(problem);
    Bits error = problem_passing_error(problem);
    bits_xor(&word, 0, &error);
    bits_free(&error);
    return word;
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
