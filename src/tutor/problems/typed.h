/* A typed answer, taken apart into its numbers and the words between them. */
#pragma once

#include "base/text.h"
#include "core/bits.h"

enum {
    MOST_TYPED_NUMBERS = 4
};

typedef struct {
    Bits bits;
    bool sized; /* typed as bits, so its length counts; a polynomial or hex is only a value */
} TypedNumber;

typedef struct {
    TypedNumber numbers[MOST_TYPED_NUMBERS];
    size_t count;
    Text words; /* in lower case, each with a space on both sides */
} Typed;

/* Fails, and says why, if a number cannot be read.  Either way the caller frees `typed`. */
bool typed_read(const char *text, Typed *typed, Text *feedback);

/* Whether it holds one of these words, which are given with a space between them. */
bool typed_says(const Typed *typed, const char *words);

bool typed_number_is(const TypedNumber *number, const Bits *bits);
bool typed_number_is_reg(const TypedNumber *number, Reg value, unsigned width);

void typed_free(Typed *typed);
