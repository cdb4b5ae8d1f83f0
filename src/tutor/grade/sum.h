/* The working of an Internet checksum: words, sums, carries and the complement, a row to a line. */
#pragma once

#include "tutor/grade/verdict.h"

/* `data` already holds its checksum if `received`.  The caller frees the grade. */
WorkingState grade_sum(const Bits *data, unsigned width, bool received, const char *text,
                       size_t size, Grade *grade);
