/* How long work reports its progress and learns that it should stop. */
#pragma once

#include <stdbool.h>

typedef struct {
    /* Called every few milliseconds with the part done, 0 to 1.  False means stop. */
    bool (*proceed)(void *context, double done);
    void *context;
} Watch;

/* Work with no watch never stops early. */
static inline bool watch_proceed(const Watch *watch, double done)
{
    return !watch || watch->proceed(watch->context, done);
}
