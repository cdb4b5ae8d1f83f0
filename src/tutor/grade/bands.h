/*
 * A long division that is printed in bands.  Each band after the first follows "Continued", under a
 * head of its own, whose quotient and dividend repeat the last r columns of the one before.
 */
#pragma once

#include "tutor/grade/right_rows.h"
#include "tutor/grade/rows.h"
#include "tutor/grade/verdict.h"

/* Makes one head of them all.  Returns the bands' own rows, which the caller frees. */
Rows join_bands(Rows *rows, unsigned degree);

/* The joined head has lost its lines, so a wrong bit in it is found again among those rows. */
void judge_bands(const Rows *bands, const Bits *dividend, const Answers *answers, Grade *grade);
