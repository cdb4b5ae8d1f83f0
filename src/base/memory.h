/*
 * Allocation for everything above the engines.  The limits keep every request to a few megabytes,
 * so a refusal means that the machine is exhausted: these functions then say so and exit with
 * status 2, and never return NULL.
 */
#pragma once

#include <stddef.h>

/* Zero-filled. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/* Makes room for item number `count` in an array of `*capacity` items; new room is zero-filled. */
void *grow_array(void *items, size_t count, size_t *capacity, size_t size)
    __attribute__((returns_nonnull));

char *copy_string(const char *string) __attribute__((returns_nonnull));
