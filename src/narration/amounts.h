/* The numbers and errors that the analysis finds, written out. */
#pragma once

#include "analysis/profile.h"
#include "base/phrase.h"

Phrase spell_wide_digits(Reg number); /* 4294967295 */
Phrase spell_wide(Reg number);        /* 4,294,967,295 */

/* 223,059 if that takes at most `most` characters and is exact; otherwise 2.2×10⁵. */
Phrase spell_amount(double amount, size_t most);

/* 0%, 18%, 0.4%, 1 in 65,536, 1 in 4.3×10⁹.  Only nothing is 0%, and only everything 100%. */
Phrase spell_share(double share);

/* x³ + x² + 1.  Past `most` terms (2 or more), … stands for the middle ones. */
void text_add_powers(Text *text, const Reg *powers, unsigned count, unsigned most);
void text_add_flips(Text *text, const Flips *flips, unsigned most);

/* 4,294,967,263, or "at least 57". */
Phrase spell_row_length(const ProfileRow *row);
