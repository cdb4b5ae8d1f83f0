/* What every view of a scene looks at: the data, the model, the options and the position. */
#pragma once

#include "notation/generator.h"
#include "trace/position.h"

typedef enum {
    SHOW_AUGMENTED,
    SHOW_DIRECT,
    SHOW_BOTH,
} Forms;

static inline Forms next_forms(Forms forms)
{
    return forms == SHOW_BOTH ? SHOW_AUGMENTED : (Forms)(forms + 1);
}

typedef enum {
    END_BY_MODEL, /* on the right for a model with refin, which real code shifts to the right */
    END_LEFT,
    END_RIGHT,
} HighEnd;

/* All zero is the default. */
typedef struct {
    Task task;
    bool zero_rows;
    bool terms;
    bool hide_register;
    Forms forms;
    HighEnd high_end;
    bool big;
    bool ask_class;
    bool trial; /* it is opened only to see whether it can be, so no search is worth waiting for */
} Options;

enum {
    MAX_FIELDS = 16
};

/* A named stretch of the data, in the order typed. */
typedef struct {
    char name[24];
    size_t first;
    size_t length;
} Field;

/* All that it takes to open a scene.  It owns `data`. */
typedef struct {
    Data data;
    NamedModel named;
    Options options;
    Field fields[MAX_FIELDS];
    size_t field_count;
} Setup;

typedef struct {
    Data data;
    NamedModel named;
    Options options;
    Field fields[MAX_FIELDS];
    size_t field_count;
    Timeline timeline;
    Position position;
    unsigned revision; /* goes up when the data, the model or the task changes */
} Subject;

/* Whether a scene can be opened on these. */
bool setup_check(const Data *data, const Model *model, Task task, Fault *fault);

/* Takes over a setup that passes setup_check, and starts at the first position. */
void subject_load(Subject *subject, Setup *setup);

/* A copy to change and load again. */
Setup subject_setup(const Subject *subject);

/* Each changes nothing, and says why, if the result would not pass setup_check. */
bool subject_set_data(Subject *subject, const Data *data, Fault *fault);
bool subject_set_model(Subject *subject, const NamedModel *named, Fault *fault);
bool subject_set_task(Subject *subject, Task task, Fault *fault);

/* The field that holds this bit of the data, or NULL. */
const Field *subject_field_at(const Subject *subject, size_t index);

/* How long a search may take before the first drawing, if that is `usual` milliseconds. */
static inline unsigned subject_patience(const Subject *subject, unsigned usual)
{
    return subject->options.trial ? 0 : usual;
}

bool subject_high_end_right(const Subject *subject);

void subject_free(Subject *subject);
