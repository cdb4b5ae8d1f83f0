/* What the Divide and Register views share, since both walk the subject's timeline. */
#pragma once

#include "render/canvas.h"
#include "story/story.h"

/* Takes a row for the five stages and the bit, if the area can spare it. */
void draw_timeline_bar(const StoryContext *context, Area *area);

/* "Press → to start", on the first position only. */
void narrate_invitation(const StoryContext *context, Text *sentence);
