/* Where a division starts among the rows, and the parts of its first line. */
#pragma once

#include "tutor/grade/rows.h"

/* How sure it is that a row starts the division. */
typedef enum {
    HEAD_NO,
    HEAD_LONG_ENOUGH,  /* it has rows under it and could be a dividend */
    HEAD_SUBTRACTED,   /* the generator or zeros stand under it */
    HEAD_RECOGNISED,   /* it is the right dividend, or stands in a bracket */
    HEAD_UNMISTAKABLE, /* both of those */
} Likelihood;

typedef struct {
    size_t row;
    const Bits *dividend;
    const Bits *divisor;  /* NULL if it is not beside the dividend */
    const Bits *quotient; /* NULL if none was written */
    size_t quotient_line;
    Likelihood likelihood;
} Head;

/* Looks from row `first` on for a division that ought to be `dividend` by `divisor`. */
bool head_find(const Rows *rows, size_t first, const Bits *dividend, const Bits *divisor,
               Head *head);

/* Whether the row could be subtracted: the generator, or as many zeros. */
bool is_subtrahend(const Row *row, const Bits *divisor);
