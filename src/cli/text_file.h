/* A text file named on the command line. */
#pragma once

#include <stdbool.h>

#include "base/text.h"

/* As UTF-8, whatever saved it; `-` is standard input.  On failure it has told the user why. */
bool read_text_file(const char *path, size_t limit, Text *contents);
