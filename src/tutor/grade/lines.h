/* A working's lines, boiled down to lower-case ASCII with one character for each kind of sign. */
#pragma once

#include "base/scan.h"
#include "core/bits.h"

/* How much is mended in each line. */
typedef enum {
    MEND_NOTHING,
    MEND_NUMBERING, /* its number is taken away */
    MEND_BITS,      /* that, and each bit that is crossed out becomes a 0 */
} Mending;

/* Start it with lines_new; end it with text_free on its line. */
typedef struct {
    Scan rest;
    Mending mending;
    Phrase divisor;
    bool counts;    /* the lines are numbered, with only a space after each number */
    uint64_t count; /* the latest such number */
    Text line;
    size_t number; /* from 1 */
    size_t joined; /* the lines after it that are part of it */
} Lines;

/* From UTF-8 with any line ends. */
Lines lines_new(const char *text, size_t size, const Bits *divisor, Mending mending);
bool lines_next(Lines *lines);

/* These read such a line.  A word is a run of letters and digits. */
const char *skip_signs(const char *at);
const char *skip_spaces(const char *at);
size_t word_length(const char *at);
bool is_bits(const char *at);
const char *next_word(const char *at);

/* The words of at least this many letters, but for "xor". */
size_t count_words(const char *line, size_t shortest);

/* Whether any word of the line is one of these. */
bool holds_word_of(const char *line, const char *words);

/* `words` have a space between them. */
bool is_word(const char *at, const char *words);
