/*
 * A view lays a story out on the screen and gives it keys.  It is one constant table, listed in
 * app/views.h.  It draws into any area down to 60×6, and changes nothing outside its context but
 * through requests.  Every function but `draw` may be NULL.
 */
#pragma once

#include "render/canvas.h"
#include "story/story.h"

typedef struct {
    const Story *story;
    const char *title; /* on its tab; or above it, if it has none */

    /* The scene draws the tabs, the data and generator, the sentence and the key bar. */
    void (*draw)(const StoryContext *context, Area area);
    /* For the projector, with view/big.h. */
    void (*draw_big)(const StoryContext *context, Area area);
    /* Adds to the story's sentence what to press here. */
    void (*invite)(const StoryContext *context, Text *sentence);

    /* The options whose keys work here: "zero-rows|terms". */
    const char *options;
    /* Its own keys, which go before the common ones.  `offers` hides those that do nothing now. */
    const Binding *keys;
    void (*act)(StoryContext *context, int action);
    bool (*offers)(const StoryContext *context, int action);
    /* A click on one of its bits, cells, taps or items.  The scene sees to stages and places. */
    void (*click)(StoryContext *context, Referent referent);
} View;
