/* The rows under a right dividend, down to the remainder. */
#pragma once

#include "tutor/grade/head.h"
#include "tutor/grade/verdict.h"

/*
 * Returns false, and marks the grade, at the first wrong row or if the rows run out.  Otherwise
 * *last is the row that holds the remainder, though perhaps without its leading zeros.
 */
bool body_check(const Rows *rows, const Head *head, const Bits *dividend,
                const Generator *generator, size_t *last, Grade *grade);
