/* Source code for a model, in C, Python or Verilog. */
#pragma once

#include "code/template.h"
#include "notation/generator.h"

typedef enum {
    LANGUAGE_C,
    LANGUAGE_PYTHON,
    LANGUAGE_VERILOG,
    LANGUAGE_COUNT,
} Language;

#define LANGUAGE_NAMES "c|python|verilog"
#define LANGUAGE_TITLES "C|Python|Verilog"

enum {
    WIDEST_C = 64,
    MOST_BITS_A_CLOCK = 512,
};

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

/* The cells as the code holds them: mirrored if bytes enter lowest bit first.  It works both ways.
 */
static inline Reg as_held(const Model *model, Reg cells)
{
    return model->refin ? reg_reflect(cells, model->generator.degree) : cells;
}

/* Whether the loop XORs a whole byte into the register.  A shorter one has no room for that. */
static inline bool takes_whole_bytes(const Model *model)
{
    return model->generator.degree >= 8;
}
