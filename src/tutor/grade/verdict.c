#include "tutor/grade/verdict.h"

#include "core/owned_bits.h"

bool grade_mark(Grade *grade, Mistake mistake, size_t line, const Bits *written, Bits expected)
{
    grade->mistake = mistake;
    grade->line = line;
    grade->written = written ? bits_clone(written) : (Bits){0};
    grade->expected = expected;
    return false;
}

void grade_free(Grade *grade)
{
    bits_free(&grade->written);
    bits_free(&grade->expected);
    bits_free(&grade->divided);
}
