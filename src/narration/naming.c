#include "narration/naming.h"

#include "core/owned_bits.h"
#include "notation/spell.h"

enum {

    MOST_WORD_DIGITS = 24,
    MOST_HEX_DIGITS = 13
};

static Phrase name_and_free(Bits bits)
{
    const Phrase name = spell_bits(&bits, bits.length > MOST_ROW_DIGITS ? 13 : MOST_ROW_DIGITS);
    bits_free(&bits);
    return name;
}

Phrase name_reg(Reg value, unsigned width)
{
    return name_and_free(bits_from_reg(value, width));
}

Phrase name_cells(Reg cells, unsigned width, bool turned)
{
    return name_reg(turned ? reg_reflect(cells, width) : cells, width);
}

Phrase name_generator(const Generator *generator)
{
    return name_and_free(bits_from_generator(generator));
}

Phrase name_window(const Step *step, unsigned degree)
{
    return name_and_free(step_window(step, degree));
}

Phrase name_result(Reg value, unsigned width)
{
    return width < MOST_ROW_DIGITS ? spell_reg(value, width) : spell_upper_hex(value, width);
}

const char *name_final_xor(const Timeline *timeline)
{
    return reg_equal(timeline->expected, timeline->model.xorout) ? "the final XOR"
                                                                 : "the final XOR reversed";
}

Phrase name_word(const Timeline *timeline, const Bits *bits)
{
    if (bits->length == 0) {
        return phrase("the empty message");
    }
    if (timeline->in_hex) {
        return spell_bits_hex(bits, MOST_HEX_DIGITS);
    }
    return spell_bits(bits, bits->length > MOST_WORD_DIGITS ? MOST_ROW_DIGITS : MOST_WORD_DIGITS);
}
