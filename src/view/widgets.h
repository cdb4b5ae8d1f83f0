/* Pieces that every view draws the same way. */
#pragma once

#include "render/canvas.h"
#include "story/story.h"

/* Below this many rows a panel goes without its border. */
enum {
    LEAST_FRAMED_HEIGHT = 9
};

/* A border with a title.  Returns the inside, with a margin of one column on each side. */
Area draw_frame(Area area, const char *title);

/* The same, or only the margins where the area is too low to spare two rows. */
Area draw_panel(Area area, const char *title);

/* "✓ Augment  ▸ Divide  · Append" for the story, and `status` at the right, on one row. */
void draw_stage_bar(Area area, const StoryContext *context, const char *const *names,
                    const char *status);

/* A chart's bar, `part` (0 to 1) of `width` columns long.  Any part above 0 shows. */
void draw_bar(Area area, int row, int column, int width, double part, Role role);

/* The first of `shown` items out of `count` to show, so that `focus` is well in sight. */
size_t scroll_to(size_t focus, size_t count, size_t shown);

/* Takes a row for the five stages and the bit, if the area can spare it. */
void draw_timeline_bar(const StoryContext *context, Area *area);

/* "Press → to start", on the first position only. */
void narrate_invitation(const StoryContext *context, Text *sentence);

/* A bit is gone to, and a cell or a tap is explained. */
void click_timeline(StoryContext *context, Referent referent);
