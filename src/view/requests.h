/* What a view can ask its scene to do, once the current key has been handled. */
#pragma once

#include "view/dialog.h"
#include "view/view.h"

struct Requests {
    Prompt prompt; /* if it has an `accept` */
    Menu menu;     /* if it has a `choose` */
    const char *page_title;
    Text page;
    Text notice;
    const char *view;
    const char *setting;
    Text value;
    bool opens_scene;
    Setup setup;
    bool restart_work;
};

/* The dialog's owner is the context. */
void request_prompt(ViewContext *context, Prompt prompt);
void request_menu(ViewContext *context, Menu menu);

/* Prose to read and scroll through.  Takes over `text`. */
void request_page(ViewContext *context, const char *title, Text *text);

/* A line above the sentence, until the next key. */
void request_notice(ViewContext *context, const char *format, ...) PRINTF_LIKE(2, 3);

/* Shows another view and, unless `setting` is NULL, passes it on to that view's `configure`. */
void request_view(ViewContext *context, const char *view, const char *setting, const char *value);

/* Opens another scene inside this one, until Esc.  Takes over `setup`; `at` may be NULL. */
void request_scene(ViewContext *context, Setup *setup, const char *view, const char *at);

/* Cancels the running job, if any, and asks the view for its next one. */
void request_work(ViewContext *context);

void requests_free(Requests *requests);
