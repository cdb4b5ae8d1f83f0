/*
 * A view is one constant table of functions, listed in app/views.h.  It keeps its own state, draws
 * into any area down to 60×6, and changes nothing outside its context but through requests.
 * Every function but `draw` and `narrate` may be NULL.
 */
#pragma once

#include "base/job.h"
#include "render/canvas.h"
#include "render/document.h"
#include "tutor/question.h"
#include "view/keys.h"
#include "view/subject.h"

typedef struct Requests Requests;

/* Its address does not change while the scene lives, so it can be the `owner` of a dialog. */
typedef struct {
    Subject *subject;
    void *state; /* the view's own: `state_size` bytes, zero at first */
    Requests *requests;
    bool hide_answer;  /* draw what `ask` asks for as ?, and nothing that gives it away */
    bool working;      /* the view's job is running… */
    double work_done;  /* …and has got this far, from 0 to 1 */
    bool work_stopped; /* the user cancelled it with Esc; request_work starts it again */
} ViewContext;

typedef struct {
    const char *name;  /* for --view and lessons */
    const char *title; /* on its tab */
    size_t state_size;

    /* When the view comes into sight, and when its subject `changed` since the last call. */
    void (*enter)(ViewContext *context, bool changed);
    void (*free_state)(void *state); /* even if it was never entered */

    /* The scene draws the tabs, the data and generator, the sentence and the key bar. */
    void (*draw)(const ViewContext *context, Area area);
    void (*narrate)(const ViewContext *context, Text *sentence);

    /* For the projector, with view/big.h. */
    void (*draw_big)(const ViewContext *context, Area area);

    /* Saves better figures than a copy of the screen; false if this moment has none. */
    bool (*write)(const ViewContext *context, Document *document);

    /* Brings the stepping keys and play.  False if there is nowhere to go. */
    bool (*move)(ViewContext *context, Move move);

    /* Brings `:`, which asks for a number from 0 to last_place. */
    const char *place_name; /* "bit" */
    size_t (*last_place)(const ViewContext *context);
    void (*go_to)(ViewContext *context, size_t place);

    /* Its own keys, which go before the common ones.  `offers` hides those that do nothing now. */
    const Binding *keys;
    void (*act)(ViewContext *context, int action);
    bool (*offers)(const ViewContext *context, int action);

    /* Brings "your turn" and "ask the class": the question that the current step answers. */
    bool (*ask)(const ViewContext *context, Question *question);

    /*
     * A setting from a lesson, an example or another view, after `enter`.  Refuses names that it
     * does not know.  By convention `at` sets the position.
     */
    bool (*configure)(ViewContext *context, const char *name, const char *value, Fault *fault);

    /*
     * Asked whenever the worker is free; false if there is nothing to do.  A job is cancelled, and
     * never reaches job_done, if the view or the subject changes or request_work is called.
     * A chain of short jobs gives live results.
     */
    bool (*next_job)(ViewContext *context, Job *job);
    void (*job_done)(ViewContext *context, void *work);
} View;
