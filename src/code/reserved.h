/* Which names the written code can have. */
#pragma once

#include "base/fault.h"
#include "code/language.h"

/* An identifier in ASCII that neither the language nor the template uses. */
bool name_is_free(const char *name, Language language, Fault *fault);
