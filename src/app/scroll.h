/* How far some lines of prose have been scrolled. */
#pragma once

#include "base/array.h"

typedef struct {
    int top;
    int rows; /* in sight, and in all, at the last drawing */
    int length;
} Scroll;

/* Before each drawing. */
static inline void scroll_fit(Scroll *scroll, int rows, int length)
{
    *scroll = (Scroll){MAX(MIN(scroll->top, length - rows), 0), rows, length};
}

static inline bool scroll_has_more(const Scroll *scroll)
{
    return scroll->top + scroll->rows < scroll->length;
}

/* By a line, or by a screenful.  False if there is no more that way. */
static inline bool scroll_move(Scroll *scroll, bool forward, bool by_page)
{
    const int from = scroll->top;
    const int distance = by_page ? MAX(scroll->rows - 1, 1) : 1;
    scroll->top += forward ? distance : -distance;
    scroll_fit(scroll, scroll->rows, scroll->length);
    return scroll->top != from;
}
