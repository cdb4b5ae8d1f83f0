/* A working's lines, boiled down to lower-case ASCII with one character for each kind of sign. */
#pragma once

#include "base/scan.h"
#include "core/bits.h"

/* Start it with lines_new; end it with text_free on its line. */
typedef struct {
    Scan rest;
    Phrase divisor;
    bool counts;    /* the lines are numbered, with only a space after each number */
    uint64_t count; /* the latest such number */
    Text line;      /* without its number, and with a 0 for each bit that is crossed out */
    size_t number;  /* from 1 */
} Lines;

/* From UTF-8 with any line ends. */
Lines lines_new(const char *text, size_t size, const Bits *divisor);
bool lines_next(Lines *lines);

/* These read such a line.  A word is a run of letters and digits. */
const char *skip_signs(const char *at);
const char *skip_spaces(const char *at);
size_t word_length(const char *at);
bool is_bits(const char *at);

/* `words` have a space between them. */
bool is_word(const char *at, const char *words);
