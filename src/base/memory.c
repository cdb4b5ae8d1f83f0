#include "base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(MAX(count, 1), MAX(size, 1));
    if (!memory) {
        fputs("crcscope: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

void *grow_array(void *items, size_t count, size_t *capacity, size_t size)
{
    if (items && count < *capacity) {
        return items;
    }
    const size_t larger = MAX(count + 1, MAX(2 * *capacity, 16));
    void *moved = allocate(larger, size);
    if (items) {
        memcpy(moved, items, *capacity * size);
    }
    free(items);
    *capacity = larger;
    return moved;
}

char *copy_string(const char *string)
{
    const size_t size = strlen(string) + 1;
    return memcpy(allocate(size, 1), string, size);
}
