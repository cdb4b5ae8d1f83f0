#include "tutor/problems/posing.h"

#include "core/owned_bits.h"
#include "notation/spell.h"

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

void text_take_bits(Text *text, Bits bits)
{
    text_add_bits(text, &bits);
    bits_free(&bits);
}
