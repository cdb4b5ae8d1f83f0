/* Finds the first wrong row of a long division, as a student typed it. */
#pragma once

#include "tutor/grade/verdict.h"

typedef enum {
    WORKING_JUDGED,
    WORKING_EMPTY,      /* it holds no division */
    WORKING_UNREADABLE, /* the grade's `line` looks like working, and cannot be read */
} WorkingState;

/*
 * `data` is a received word, of at least r bits, if `received`.  The working is UTF-8.  The caller
 * frees the grade.
 */
WorkingState grade_working(const Bits *data, const Generator *generator, bool received,
                           const char *working, size_t size, Grade *grade);
