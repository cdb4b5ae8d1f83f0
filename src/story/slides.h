/* A story's steps as slides, in a frame that holds still from each to the next. */
#pragma once

#include "story/story.h"

/* Gives an SVG the size of the largest step of the present stage, and a title. */
void story_frame_picture(StoryContext *context, Document *document, bool with_sentence);

/*
 * A Beamer frame for each stage, with an overlay for each step from the first to the present one.
 * The document is LaTeX, and not begun.  False, with nothing written, if they cannot be legible.
 */
bool story_write_beamer(StoryContext *context, Document *document, Fault *fault);
