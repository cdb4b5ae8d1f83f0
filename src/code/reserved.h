/* Which names the written code can have. */
#pragma once

#include "code/source.h"

/* An identifier in ASCII that neither the language nor the template uses. */
bool name_is_free(const char *name, Language language, Fault *fault);
