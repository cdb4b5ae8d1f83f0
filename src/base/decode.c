#include "base/decode.h"

#include <stdbool.h>
#include <string.h>

#include "base/array.h"

static uint32_t unit_at(const Text *text, size_t at, bool big_endian)
{
    const uint8_t *bytes = (const uint8_t *)text->chars + at;
    return (uint32_t)bytes[big_endian ? 0 : 1] << 8 | bytes[big_endian ? 1 : 0];
}

static void add_utf16(Text *decoded, const Text *text, size_t first, bool big_endian)
{
    for (size_t at = first; at + 1 < text->length; at += 2) {
        uint32_t code_point = unit_at(text, at, big_endian);
        const uint32_t next = at + 3 < text->length ? unit_at(text, at + 2, big_endian) : 0;
        if (code_point >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
            code_point = 0x10000 + ((code_point & 0x3FF) << 10 | (next & 0x3FF));
            at += 2;
        }
        const bool lone_surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
        text_add_code_point(decoded, lone_surrogate ? 0xFFFD : code_point);
    }
}

/* Without a mark, UTF-16 shows by the zero byte in each of its ASCII characters. */
static bool zeros_from(const Text *text, size_t first)
{
    size_t zeros = 0;
    for (size_t at = first; at < text->length; at += 2) {
        zeros += text->chars[at] == '\0';
    }
    return zeros > text->length / 4;
}

static bool starts_with(const Text *text, const char *mark)
{
    return strncmp(text_str(text), mark, strlen(mark)) == 0;
}

bool text_is_utf16(const Text *text)
{
    return starts_with(text, "\xFF\xFE") || starts_with(text, "\xFE\xFF") ||
           zeros_from(text, 0) != zeros_from(text, 1);
}

void text_decode(Text *text)
{
    const bool marked_little = starts_with(text, "\xFF\xFE");
    const bool marked = marked_little || starts_with(text, "\xFE\xFF");
    Text decoded = {0};
    if (text_is_utf16(text)) {
        add_utf16(&decoded, text, marked ? 2 : 0, marked ? !marked_little : zeros_from(text, 0));
    } else {
        const size_t mark = starts_with(text, "\xEF\xBB\xBF") ? 3 : 0;
        text_add_bytes(&decoded, text_str(text) + mark, text->length - mark);
    }
    text_free(text);
    *text = decoded;
}

const char *text_foreign_format(const char *bytes, size_t size)
{
    static const struct {
        char start[5];
        const char *name;
    } formats[] = {{"\xFF\xFE\0\0", "in UTF-32"},
                   {"\0\0\xFE\xFF", "in UTF-32"},
                   {"#\0\0\0", "in UTF-32"},
                   {"\0\0\0#", "in UTF-32"},
                   {"PK\3\4", "a Word or zip file"},
                   {"{\\rt", "in Rich Text Format"},
                   {"%PDF", "a PDF"}};
    for (size_t i = 0; size >= 4 && i < COUNT_OF(formats); i++) {
        if (memcmp(bytes, formats[i].start, 4) == 0) {
            return formats[i].name;
        }
    }
    return NULL;
}
