#pragma once

#include <stdint.h>

/* Seconds since some fixed moment; never goes back. */
double clock_seconds(void);

/* A seed that differs from run to run, short enough to type back. */
uint64_t clock_seed(void);

/* Days since 1 January 1970, by the local calendar. */
int64_t clock_today(void);
