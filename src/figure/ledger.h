/* Rows of bits in aligned columns, with a name before each and a remark after it. */
#pragma once

#include "base/phrase.h"
#include "core/bits.h"
#include "figure/figure.h"

typedef struct {
    const char *name;
    const Bits *bits; /* NULL for a rule */
    size_t offset;    /* the column of its first bit */
    size_t split;     /* bits before this index have `role`, and the rest `tail_role` */
    Role role;
    Role tail_role;
    size_t focus_first; /* the indices of the highlighted bits */
    size_t focus_count;
    const char *head_brace; /* if either is set, a row of named braces follows */
    const char *tail_brace;
    Phrase remark;
} LedgerRow;

/*
 * If `columns` do not fit in `width`, the middle ones give way to a …, and at least `keep_first`
 * and then `keep_last` stay in sight as far as there is room.
 */
typedef struct {
    size_t columns;
    size_t keep_first;
    size_t keep_last;
    int width;
    int name_width; /* at least, so that the bits keep their places when the rows change */

    LedgerRow rows[12];
    size_t count;
} Ledger;

static inline void ledger_add(Ledger *ledger, LedgerRow row)
{
    ledger->rows[ledger->count++] = row;
}

/* Leaves the braces out if the figure would be more than `height` rows. */
void figure_ledger(Figure *figure, const Ledger *ledger, int height);
