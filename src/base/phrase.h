/* Short strings, which are returned by value. */
#pragma once

#include "base/text.h"

/*
 * It lives to the end of the full expression, so `printf("%s", spell_number(12).text)` is right.
 * To keep one, keep the Phrase.  Text that is too long for it ends in …, so that a cut shows.
 */
typedef struct {
    char text[200];
} Phrase;

Phrase phrase(const char *format, ...) PRINTF_LIKE(1, 2);

/* Frees the text. */
Phrase phrase_take(Text *text);

Phrase spell_number(uint64_t number);                 /* 1,048,576 */
Phrase spell_count(uint64_t count, const char *noun); /* 1 bit, 12,000 bits */

/* A user's word, shortened and made safe for a message.  A path keeps its end. */
Phrase printable(const char *word);
