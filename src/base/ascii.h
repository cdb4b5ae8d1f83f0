/* Stand-ins for terminals and locales that have only ASCII. */
#pragma once

#include "base/text.h"

/* One character for one glyph, which keeps a drawing aligned; '?' if there is none. */
char ascii_glyph(uint32_t code_point);

/* The same for prose, where a power needs its ^ and some signs need two letters. */
void text_add_ascii(Text *text, const char *string);
