/* The numbers on one line of a working, and the signs that join them. */
#pragma once

#include "tutor/grade/rows.h"

/* The lengths that tell the parts of a line apart. */
typedef struct {
    const Bits *divisor;
    size_t data_bits;
    size_t dividend_bits;
} Sizes;

/* Reads from the bits at `at` into the row's fields and joint, and returns where they end. */
const char *read_fields(const char *at, const Sizes *sizes, Row *row);

/* Reads one group of bits, or several with spaces between them. */
const char *read_field(const char *at, Bits *field);
