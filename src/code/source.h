/* Source code for a model, in C, Python or Verilog. */
#pragma once

#include "code/language.h"
#include "code/template.h"
#include "notation/generator.h"

typedef struct {
    Language language;
    bool table;    /* software only */
    unsigned bits; /* hardware only: how many enter at each clock */
    const char *name;
    bool testbench;

    /* For an exercise: the constants come from this model instead, unless it is NULL… */
    const Model *faulty;
    bool drops_a_clock; /* …and the loop over a byte's bits stops one short */
} CodeRequest;

/* Whether the language can hold the model, and the name is free in it. */
bool code_is_possible(const Model *model, const CodeRequest *request, Fault *fault);

Listing code_write(const NamedModel *named, const CodeRequest *request);
