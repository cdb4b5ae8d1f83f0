/* Assets and lessons, built into the program by tools/embed.c. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name; /* without its folder */
    const char *text; /* followed by a NUL */
    size_t size;
} EmbeddedFile;

/* Ends with an entry whose name is NULL. */
extern const EmbeddedFile embedded_files[];

/* The file with this name, or NULL. */
const EmbeddedFile *embedded_find(const char *name);
