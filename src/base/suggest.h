/* How near a mistyped word is to a known one. */
#pragma once

#include <stddef.h>

/*
 * The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the
 * other, ignoring case.  Only the first 63 bytes of each count.
 */
size_t edit_distance(const char *a, const char *b);
