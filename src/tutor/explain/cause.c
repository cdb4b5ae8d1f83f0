#include "tutor/explain/cause.h"

static const struct {
    const char *id;
    Aspect aspect;
} causes[CAUSE_COUNT] = {
    [CAUSE_DECIMAL] = {"decimal", ASPECT_BASE},
    [CAUSE_CRC_SWAPPED] = {"crc-swapped", ASPECT_REPORT},
    [CAUSE_ZEROS_TWICE] = {"zeros-twice", ASPECT_ZEROS},
    [CAUSE_NO_ZEROS] = {"no-zeros", ASPECT_ZEROS},
    [CAUSE_EXTRA_ZERO] = {"extra-zero", ASPECT_ZEROS},
    [CAUSE_QUOTIENT] = {"quotient", ASPECT_REPORT},
    [CAUSE_PLAIN_DIVISION] = {"plain-division", ASPECT_MODEL},
    [CAUSE_AUGMENTED_INIT] = {"augmented-init", ASPECT_MODEL},
    [CAUSE_INTEGER_DIVISION] = {"integer-division", ASPECT_ARITHMETIC},
    [CAUSE_TOO_SMALL] = {"too-small", ASPECT_ARITHMETIC},
    [CAUSE_REVERSED_GENERATOR] = {"reversed-generator", ASPECT_GENERATOR},
    [CAUSE_TOP_BIT] = {"top-bit", ASPECT_GENERATOR},
    [CAUSE_OTHER_MODEL] = {"other-model", ASPECT_MODEL},
    [CAUSE_BYTES_REVERSED] = {"bytes-reversed", ASPECT_BYTE_ORDER},
    [CAUSE_HEX_AS_TEXT] = {"hex-as-text", ASPECT_ENCODING},
};

const char *cause_id(Cause cause)
{
    return causes[cause].id;
}

Aspect cause_aspect(Cause cause)
{
    return causes[cause].aspect;
}

/* Another model comes from a library, which divides rightly whatever it is fed. */
static bool suits_library(Cause cause)
{
    return cause == CAUSE_CRC_SWAPPED || cause == CAUSE_BYTES_REVERSED ||
           cause == CAUSE_HEX_AS_TEXT || cause == CAUSE_DECIMAL;
}

bool causes_combine(Cause a, Cause b)
{
    if (a == CAUSE_OTHER_MODEL || b == CAUSE_OTHER_MODEL) {
        return suits_library(a) || suits_library(b);
    }
    return cause_aspect(a) != cause_aspect(b);
}
