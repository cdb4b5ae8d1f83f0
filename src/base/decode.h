/* A text file as editors save it, made UTF-8. */
#pragma once

#include <stdbool.h>

#include "base/text.h"

/* Drops a byte-order mark, and converts UTF-16 of either byte order.  Other bytes are kept. */
void text_decode(Text *text);

/* Whether it is UTF-16: it has that byte-order mark, or a zero byte in most characters. */
bool text_is_utf16(const Text *text);

/* "a PDF", if its first bytes show that it is no text that can be read; else NULL. */
const char *text_foreign_format(const char *bytes, size_t size);
