#include "base/phrase.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/utf8.h"

Phrase phrase(const char *format, ...)
{
    Phrase result;
    va_list values;
    va_start(values, format);
    const int size = vsnprintf(result.text, sizeof result.text, format, values);
    va_end(values);
    if (size >= (int)sizeof result.text) {
        memcpy(result.text + utf8_start(result.text, sizeof result.text - sizeof "…"), "…",
               sizeof "…");
    }
    return result;
}

Phrase phrase_take(Text *text)
{
    const Phrase result = phrase("%s", text_str(text));
    text_free(text);
    return result;
}

Phrase spell_number(uint64_t number)
{
    const Phrase digits = phrase("%" PRIu64, number);
    const size_t count = strlen(digits.text);
    Phrase result = {{0}};
    char *next = result.text;
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && (count - i) % 3 == 0) {
            *next++ = ',';
        }
        *next++ = digits.text[i];
    }
    return result;
}

Phrase spell_count(uint64_t count, const char *noun)
{
    return phrase("%s %s%s", spell_number(count).text, noun, count == 1 ? "" : "s");
}

Phrase printable(const char *word)
{
    enum {
        LONGEST = 48 /* each byte can become four */
    };
    const size_t size = strlen(word);
    Text text = {0};
    const bool keeps_end = size > LONGEST && strchr(word, '/') && !strchr(word, ' ');
    size_t start = keeps_end ? size - LONGEST : 0;
    while (start > 0 && ((unsigned char)word[start] & 0xC0) == 0x80) { /* inside a character */
        start++;
    }
    text_add(&text, keeps_end ? "…" : "");
    text_add_printable(&text, word + start, MIN(size - start, LONGEST));
    const Phrase result = phrase("%s%s", text_str(&text), size > LONGEST && !keeps_end ? "…" : "");
    text_free(&text);
    return result;
}
