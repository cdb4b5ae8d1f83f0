/* What can go wrong in a written division. */
#pragma once

typedef enum {
    SLIP_NONE,
    /* in the dividend */
    SLIP_NO_ZEROS,
    SLIP_EXTRA_ZERO,
    SLIP_ZERO_COUNT,
    SLIP_NEEDLESS_ZEROS,
    SLIP_DIVIDEND,
    /* in what is subtracted */
    SLIP_GENERATOR,
    SLIP_REVERSED_GENERATOR,
    SLIP_LEADING_ZERO,
    SLIP_TOO_SMALL,
    SLIP_TOO_FAR,
    /* in what is left */
    SLIP_BORROW,
    SLIP_CARRY,
    SLIP_XOR,
    SLIP_BRING_DOWN,
    SLIP_SHORT_ROW,
    SLIP_SKIPPED,
    SLIP_NOT_BITS,
    SLIP_MISCOPIED_ROW,
    /* at the end */
    SLIP_UNFINISHED,
    SLIP_DROPPED_ZEROS,
    SLIP_REMAINDER,
    SLIP_CODEWORD,
    SLIP_QUOTIENT,
} Slip;

/* A name for scripts, such as "no-zeros"; the same as `explain` gives where both know it. */
const char *slip_id(Slip slip);

/* One or two sentences for the student. */
const char *slip_advice(Slip slip);
