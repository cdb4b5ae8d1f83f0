/* A text file as editors save it, made UTF-8. */
#pragma once

#include <stdbool.h>

#include "base/text.h"

/* Drops a byte-order mark, and converts UTF-16 of either byte order.  Other bytes are kept. */
void text_decode(Text *text);

/* Whether it is UTF-16: it has that byte-order mark, or a zero byte in most characters. */
bool text_is_utf16(const Text *text);
