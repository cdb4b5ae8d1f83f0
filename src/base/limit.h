/* Watches that end a search.  Each keeps a pointer to its argument. */
#pragma once

#include "base/watch.h"

/* Stops after about this many milliseconds' work, at the same point on every machine. */
Watch watch_work(unsigned *milliseconds);

typedef struct {
    double (*clock)(void); /* in seconds; the caller's, since this folder has none */
    double start;
    double seconds;
    const Watch *outer; /* hears what part of the time has gone, and can stop sooner; or NULL */
} Deadline;

Watch watch_deadline(Deadline *deadline);
