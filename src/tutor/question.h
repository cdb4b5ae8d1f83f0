/* A question whose answer is some bits: the next row, the register's next state, a sum. */
#pragma once

#include "base/fault.h"
#include "core/bits.h"

enum {
    MAX_HINTS = 3,
    MAX_MISTAKES = 6
};

/* A wrong answer that a known slip produces. */
typedef struct {
    Bits answer;
    Text why;
} Mistake;

/* Start it as {0}; end it with question_free. */
typedef struct {
    Text asking;
    Bits answer;
    bool in_hex; /* bare digits are more likely hex than bits, and the answer is shown in hex */
    Text hints[MAX_HINTS]; /* from a nudge onwards; the answer itself always follows the last */
    size_t hint_count;
    Mistake mistakes[MAX_MISTAKES];
    size_t mistake_count;
    size_t lowest_power; /* on screen; the answer times x to this power is right too */
} Question;

void question_add_hint(Question *question, const char *format, ...) PRINTF_LIKE(2, 3);

/* Takes over `answer`.  A slip that happens to give the right answer is left out. */
void question_add_mistake(Question *question, Bits answer, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Hint number `level`, from 0; past the last, the answer. */
void question_hint(const Question *question, size_t level, Text *hint);

/*
 * True for the right value in any spelling: bits, hex, a polynomial, with or without leading zeros.
 * Otherwise the fault marks the first wrong bit, and names the slip if it is a known one.
 */
bool question_judge(const Question *question, const char *typed, Fault *fault);

void question_free(Question *question);
