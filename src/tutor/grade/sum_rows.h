/* The numbers in the working of a checksum, each with what its line calls it. */
#pragma once

#include "core/bits.h"

typedef enum {
    SUM_ANY,
    SUM_WORD,
    SUM_ADDED, /* a plus sign comes before it, so it is a word or a carry */
    SUM_CARRY,
    SUM_TOTAL,
    SUM_CHECKSUM,
    SUM_UNREADABLE,
} SumRole;

typedef struct {
    size_t line;
    SumRole role;
    uint64_t value;
} SumNumber;

typedef struct {
    SumNumber *items; /* the caller frees them */
    size_t count;
    size_t capacity;
    bool has_every_word; /* of the data, in some order */
} SumNumbers;

SumNumbers read_sum_numbers(const char *text, size_t size, const Bits *data, unsigned width);
