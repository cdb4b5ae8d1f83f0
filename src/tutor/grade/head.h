/* Where a division starts among the rows, and the parts of its first line. */
#pragma once

#include "tutor/grade/rows.h"

typedef struct {
    size_t row;
    const Bits *dividend;
    const Bits *divisor;  /* NULL if it is not beside the dividend */
    const Bits *quotient; /* NULL if none was written */
    size_t quotient_line;
} Head;

/* Looks from row `first` on for a division that ought to be `dividend` by `divisor`. */
bool head_find(const Rows *rows, size_t first, const Bits *dividend, const Bits *divisor,
               Head *head);

/* Whether the row could be subtracted: the generator, or as many zeros. */
bool is_subtrahend(const Row *row, const Bits *divisor);
