/* How sentences name bits: briefly enough to fit, however wide the generator or long the data. */
#pragma once

#include "base/phrase.h"
#include "trace/timeline.h"

enum {
    MOST_ROW_DIGITS = 17
};

/* In bits, with … for the middle of a wide one. */
Phrase name_reg(Reg value, unsigned width);
Phrase name_generator(const Generator *generator);
Phrase name_window(const Step *step, unsigned degree);

/* A register from left to right as it is drawn: if it is `turned`, lowest cell first. */
Phrase name_cells(Reg cells, unsigned width, bool turned);

/* A result, in full: bits if there are few, and otherwise hex. */
Phrase name_result(Reg value, unsigned width);

/* What an intact codeword leaves: "the final XOR", or that reversed where refout makes it so. */
const char *name_final_xor(const Timeline *timeline);

/* Data or a codeword, in hex or bits as the user typed it. */
Phrase name_word(const Timeline *timeline, const Bits *bits);
