/* What the Code view's story and its drawing share. */
#pragma once

#include "code/run.h"
#include "render/canvas.h"
#include "story/story.h"

typedef struct {
    Routine routine;
    Language language; /* of software; the hardware is always Verilog */
    CodeRun run;
    Listing listing;
    Position position;
    int scrolled;
} CodeState;

extern const Story code_story;

/* Each keeps the place in the data. */
void code_choose(StoryContext *context, Routine routine, Language language);

/* "C, a bit at a time". */
Phrase code_title(const CodeState *state);

void draw_code(const StoryContext *context, Area area);
void draw_big_code(const StoryContext *context, Area area);
