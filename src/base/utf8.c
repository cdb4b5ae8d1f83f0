#include "base/utf8.h"

#include <string.h>
#include <wchar.h>

static size_t sequence_length(uint8_t lead)
{
    if (lead < 0xC2 || lead > 0xF4) {
        return 0;
    }
    return lead < 0xE0 ? 2 : 3 + (size_t)(lead >= 0xF0);
}

uint32_t utf8_next(const char *bytes, size_t size, size_t *at)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const size_t start = (*at)++;
    const uint8_t lead = (uint8_t)bytes[start];
    if (lead < 0x80) {
        return lead;
    }
    const size_t length = sequence_length(lead);
    if (length == 0 || start + length > size) {
        return UTF8_INVALID;
    }
    uint32_t code_point = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        const uint8_t byte = (uint8_t)bytes[start + i];
        if ((byte & 0xC0) != 0x80) {
            return UTF8_INVALID;
        }
        code_point = code_point << 6 | (byte & 0x3FU);
    }
    const bool surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
    if (code_point < smallest[length] || code_point >= UTF8_INVALID || surrogate) {
        return UTF8_INVALID;
    }
    *at = start + length;
    return code_point;
}

size_t utf8_from_code_point(uint32_t code_point, char bytes[UTF8_LONGEST])
{
    if (code_point < 0x80) {
        bytes[0] = (char)code_point;
        return 1;
    }
    const size_t length = code_point < 0x800 ? 2 : 3 + (size_t)(code_point >= 0x10000);
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (char)(0x80 | (code_point & 0x3F));
        code_point >>= 6;
    }
    bytes[0] = (char)(0xFF00U >> length | code_point);
    return length;
}

bool utf8_is_printable(uint32_t code_point)
{
    const bool control = code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0);
    const bool directional = (code_point >= 0x2028 && code_point <= 0x202E) ||
                             (code_point >= 0x2066 && code_point <= 0x2069);
    return !control && !directional && code_point < UTF8_INVALID;
}

int utf8_width(uint32_t code_point)
{
    /* wcwidth knows nothing beyond ASCII outside a UTF-8 locale; the stand-ins are one column. */
    const int width = code_point < 0x300 ? 1 : wcwidth((wchar_t)code_point);
    return width < 0 ? 1 : width;
}

int utf8_columns(const char *string)
{
    const size_t size = strlen(string);
    int columns = 0;
    for (size_t at = 0; at < size;) {
        columns += utf8_width(utf8_next(string, size, &at));
    }
    return columns;
}

size_t utf8_start(const char *bytes, size_t at)
{
    for (int i = 1; i < UTF8_LONGEST && at > 0 && ((uint8_t)bytes[at] & 0xC0) == 0x80; i++) {
        at--;
    }
    return at;
}
