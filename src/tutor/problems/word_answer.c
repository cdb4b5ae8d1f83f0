#include "tutor/problems/word_answer.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/text.h"

static const char *skip_label(const char *typed)
{
    static const char *const labels[] = {"the", "checksum", "sum", "is"};
    const char *equals = strpbrk(typed, "=:");
    const char *at = equals ? equals + 1 : typed;
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        at += strspn(at, " \t");
        at += strncasecmp(at, labels[i], strlen(labels[i])) == 0 ? strlen(labels[i]) : 0;
    }
    return at;
}

static void add_reading(WordAnswer *answer, const char *digits, int base, unsigned width)
{
    char *end = NULL;
    const unsigned long value = strtoul(digits, &end, base);
    if (isxdigit((unsigned char)*digits) && *end == '\0' && value >> (width + 1) == 0) {
        answer->readings[answer->count++] = (uint32_t)value;
    }
}

WordAnswer word_answer_read(const char *typed, unsigned width)
{
    Text packed = {0};
    for (const char *at = skip_label(typed); *at; at++) {
        if (!strchr(" \t\r\n_,.$", *at)) {
            text_add_char(&packed, (char)tolower((unsigned char)*at));
        }
    }
    const bool marked_hex = packed.length > 0 && packed.chars[packed.length - 1] == 'h';
    text_cut(&packed, packed.length - marked_hex);
    const char *digits = text_str(&packed);
    WordAnswer answer = {0};
    if (strncmp(digits, "0b", 2) == 0 && packed.length > width / 4) {
        add_reading(&answer, digits + 2, 2, width);
    } else if (marked_hex || strncmp(digits, "0x", 2) == 0 || packed.length == width / 4) {
        add_reading(&answer, digits, 16, width);
    }
    if (answer.count == 0) {
        add_reading(&answer, digits, 2, width);
    }
    if (packed.length < width && answer.count < 2) {
        add_reading(&answer, digits, 16, width);
        add_reading(&answer, digits, 10, width);
    }
    text_free(&packed);
    return answer;
}

bool word_answer_is(const WordAnswer *answer, uint32_t value)
{
    for (size_t i = 0; i < answer->count; i++) {
        if (answer->readings[i] == value) {
            return true;
        }
    }
    return false;
}
