#pragma once

#include <stddef.h>

#include "base/watch.h"

/*
 * Long work.  It runs on another thread, or in a browser's worker with a memory of its own.  So
 * `work` is one allocated block that holds a copy of all that it reads, and points only to
 * constants.
 */
typedef struct {
    void *work;
    size_t size;
    void (*run)(void *work, const Watch *watch, double (*clock_seconds)(void));
} Job;
