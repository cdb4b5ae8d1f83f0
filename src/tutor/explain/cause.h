/* The mistakes that `explain` knows. */
#pragma once

#include <stdbool.h>

/* Simplest first: findings are listed in this order. */
typedef enum {
    CAUSE_DECIMAL,
    CAUSE_CRC_SWAPPED,
    CAUSE_ZEROS_TWICE,
    CAUSE_NO_ZEROS,
    CAUSE_EXTRA_ZERO,
    CAUSE_QUOTIENT,
    CAUSE_PLAIN_DIVISION,
    CAUSE_AUGMENTED_INIT,
    CAUSE_INTEGER_DIVISION,
    CAUSE_TOO_SMALL,
    CAUSE_REVERSED_GENERATOR,
    CAUSE_TOP_BIT,
    CAUSE_OTHER_MODEL,
    CAUSE_BYTES_REVERSED,
    CAUSE_HEX_AS_TEXT,
    CAUSE_COUNT,
} Cause;

/* The aspects of a computation, in the order in which they are settled. */
typedef enum {
    ASPECT_MODEL,
    ASPECT_GENERATOR,
    ASPECT_BYTE_ORDER,
    ASPECT_ENCODING,
    ASPECT_ZEROS,
    ASPECT_ARITHMETIC,
    ASPECT_REPORT,
    ASPECT_BASE,
} Aspect;

/* One way of making a mistake.  attempt.c gives each cause's variants their meaning. */
typedef struct {
    Cause cause;
    unsigned variant;
} Misstep;

/* "no-zeros": these are promised to scripts. */
const char *cause_id(Cause cause);

Aspect cause_aspect(Cause cause);

/* Whether one computation could hold both. */
bool causes_combine(Cause a, Cause b);
