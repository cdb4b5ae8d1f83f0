#pragma once

/* The number of items in an array (not in a pointer). */
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Both evaluate their arguments twice. */
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
