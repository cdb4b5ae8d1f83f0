/* A register that a learner has built, run beside the right one. */
#pragma once

#include "base/text.h"
#include "trace/trace.h"

/* Start it as {0}; end it with circuit_test_free. */
typedef struct {
    Trace built;
    Trace wanted;
    size_t clock; /* the first after which their cells differ, or else the last */
    bool differs;
    bool passed;
} CircuitTest;

/* Runs both on the data; or on a single 1, if the data would hide a fault. */
CircuitTest circuit_test_run(const Generator *built, Form built_form, const Generator *wanted,
                             Form form, const Bits *data);
void circuit_test_free(CircuitTest *test);

/* What the circuit really divides by, and what is amiss with it. */
void circuit_test_explain(Text *text, const CircuitTest *test);

/* "3 cells, with gates into x² and 1". */
void circuit_describe(Text *text, const Generator *generator);
