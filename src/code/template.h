/*
 * The templates of assets/code/.  In a line, ${name} stands for a value, and " %word" at its end
 * says which part of the CRC the line does.  The lines "% if a !b", "% else" and "% end" keep the
 * lines between them only if the value a is set and b is not.
 */
#pragma once

#include "base/settings.h"

/* What a line of source does. */
typedef enum {
    LINE_OTHER,
    LINE_START,
    LINE_BYTES, /* the loop over the bytes */
    LINE_BITS,
    LINE_TAKE, /* the next bit, or all eight */
    LINE_FEEDBACK,
    LINE_SHIFT,
    LINE_TEST,
    LINE_TAPS,
    LINE_INDEX,
    LINE_KEEP,
    LINE_LOOKUP,
    LINE_NEXT,
    LINE_CLOCK,
    LINE_MIRROR,
    LINE_FINISH,
} LineJob;

#define LINE_JOB_NAMES                                                                             \
    "other|start|bytes|bits|take|feedback|shift|test|taps|index|keep|lookup|next|clock|mirror|"    \
    "finish"

/* Start it as {0}; end it with listing_free. */
typedef struct {
    TextList lines;
    LineJob *jobs; /* one for each line */
    size_t job_capacity;
} Listing;

/* A value may hold several lines.  Each starts as its template's line does, up to the value. */
Listing template_fill(const char *file, const Settings *values);

/* The first line that does this, or the number of lines if there is none. */
size_t listing_find(const Listing *listing, LineJob job);

void listing_free(Listing *listing);
