/* What a view can ask its scene to do, once the current key has been handled. */
#pragma once

#include "story/story.h"
#include "view/dialog.h"

struct Requests {
    Prompt prompt; /* if it has a `label` */
    Menu menu;     /* if it has a `choose` */
    const char *page_title;
    Text page;
    Text notice;
    const Story *story; /* to show next */
    Text place;         /* its setting `at`, unless that is empty */
    bool opens_scene;
    Subject draft;
};

/* The dialog's owner is the context. */
void request_prompt(StoryContext *context, Prompt prompt);
void request_menu(StoryContext *context, Menu menu);

/* Prose to read and scroll through.  Takes over `text`. */
void request_page(StoryContext *context, const char *title, Text *text);

/* A line above the sentence, until the next key. */
void request_notice(StoryContext *context, const char *format, ...) PRINTF_LIKE(2, 3);

/* Shows another story's view, at this place.  With a `draft`, which it takes over, that is in a
 * scene of its own, until Esc. */
void request_view(StoryContext *context, const Story *story, const char *place, Subject *draft);

void requests_free(Requests *requests);
