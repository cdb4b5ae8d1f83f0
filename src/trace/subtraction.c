#include "trace/subtraction.h"

#include "base/array.h"
#include "core/owned_bits.h"

static Bits padded(const Bits *bits, size_t length)
{
    Bits copy = bits_new(length);
    bits_copy(&copy, length - bits->length, bits, 0, bits->length);
    return copy;
}

Subtraction subtraction_new(const Bits *a, const Bits *b)
{
    const size_t length = MAX(MAX(a->length, b->length), 1);
    Subtraction result = {padded(a, length), padded(b, length), padded(a, length), bits_new(length),
                          bits_new(length)};
    bits_xor(&result.sum, 0, &result.b);
    bool borrow = false;
    for (size_t i = length; i-- > 0;) {
        const int column = bits_get(&result.a, i) - bits_get(&result.b, i) - borrow;
        bits_set(&result.borrows, i, borrow);
        bits_set(&result.difference, i, column % 2 != 0);
        borrow = column < 0;
    }
    result.negative = borrow;
    return result;
}

void subtraction_free(Subtraction *subtraction)
{
    bits_free(&subtraction->a);
    bits_free(&subtraction->b);
    bits_free(&subtraction->sum);
    bits_free(&subtraction->difference);
    bits_free(&subtraction->borrows);
}
