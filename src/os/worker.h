/* One job at a time on another thread, which wakes the main loop through a pipe. */
#pragma once

#include <pthread.h>
#include <stdatomic.h>

#include "base/job.h"

typedef struct {
    int pipe[2]; /* pipe[0] becomes readable when there is progress, or the job has ended */
    bool busy;
    bool threaded;
    pthread_t thread;
    Job job;
    double last_wake;
    atomic_bool cancelled;
    atomic_bool finished;
    atomic_int thousandths_done;
} Worker;

bool worker_init(Worker *worker);

/* Cancels the job, waits for it and frees it. */
void worker_free(Worker *worker);

void worker_start(Worker *worker, Job job);

/* Empties the pipe.  True if the job has ended; the caller then frees it. */
bool worker_collect(Worker *worker);
