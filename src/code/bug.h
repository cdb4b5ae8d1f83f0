/* The bit-serial routine with one typical fault in it. */
#pragma once

#include "code/source.h"

typedef enum {
    BUG_POLYNOMIAL, /* it is the wrong way round for the shift */
    BUG_START,
    BUG_FINAL_XOR, /* it is one digit short */
    BUG_COUNT,     /* the inner loop stops one short */
    BUG_KINDS,
} BugKind;

#define BUG_NAMES "polynomial|start|final-xor|count"

typedef struct {
    BugKind kind;
    Listing listing;
    size_t line;
    Reg check; /* what it gives for 123456789 */
} Bug;

/* Replaces the bug.  False, with no change, if that fault would not alter the check value. */
bool bug_plant(Bug *bug, const NamedModel *named, Language language, BugKind kind);

/* What is wrong, and what the line should have. */
void bug_describe(Text *text, const Bug *bug, const Model *model);
