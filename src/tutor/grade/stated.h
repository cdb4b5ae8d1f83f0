/* Results that a line states in so many words: "CRC: 101", "R(x) = x^2 + 1", "rejected". */
#pragma once

#include "tutor/grade/right_rows.h"
#include "tutor/grade/verdict.h"

/* Judges each result on a plain line, unless the grade is marked already.  Returns their number. */
size_t judge_stated(const char *line, size_t number, const Answers *answers, Grade *grade);

/* Judges a text that has results, and no working.  WORKING_EMPTY if it is not such a text. */
WorkingState grade_answers(const char *text, size_t size, const Answers *answers, Grade *grade);
