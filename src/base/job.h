#pragma once

#include "base/watch.h"

/* Long work.  It runs on another thread, so `work` holds copies of all that it reads. */
typedef struct {
    void *work;
    void (*run)(void *work, const Watch *watch, double (*clock_seconds)(void));
    void (*free_work)(void *work);
} Job;
