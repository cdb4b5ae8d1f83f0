/* A worksheet's JSON, read back as its problems. */
#pragma once

#include "tutor/problems/sheet.h"

enum {
    MAX_KEY_BYTES = 64 << 20,
    MAX_CLASS_PROBLEMS = 50000,
};

/* One problem is parsed at a time, so it needs little memory.  Either way the caller frees the
 * sheet. */
bool key_read(const Text *text, Sheet *sheet, Fault *fault);
