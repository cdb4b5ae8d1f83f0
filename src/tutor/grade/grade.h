/* Finds the first wrong row of a CRC's working, as a student typed it. */
#pragma once

#include "tutor/grade/verdict.h"

typedef struct {
    const Bits *data; /* a received word, of at least r bits, if `received` */
    const Generator *generator;
    bool received;
    bool low_first; /* results and cells are written from the lowest power */
} SetWork;

/*
 * The working is UTF-8: a division in bits or in terms, a table of the register's states, or just
 * the answers.  The caller frees the grade.
 */
WorkingState grade_working(const SetWork *work, const char *working, size_t size, Grade *grade);
