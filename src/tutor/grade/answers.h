/* The right values for one division. */
#pragma once

#include "core/bits.h"
#include "core/generator.h"

typedef struct {
    const Generator *generator;
    const Bits *data;
    bool received;
    Bits divisor;
    Bits dividend;
    Bits quotient;
    Bits remainder;
    Bits codeword;
} Answers;

/* It refers to the data and the generator. */
Answers answers_for(const Bits *data, const Generator *generator, bool received);
void answers_free(Answers *answers);
