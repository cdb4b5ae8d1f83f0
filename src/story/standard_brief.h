/* One stage of a standard as two short rows of bits, for the projector and for questions. */
#pragma once

#include "story/story.h"

/* The question that the current step answers, if its stage changes a few bits. */
bool ask_standard(const StoryContext *context, Question *question);

/* A stage in brief: a row of bits, and what it becomes. */
typedef struct {
    const char *label;
    Phrase digits;
} BriefLine;

typedef struct {
    BriefLine before;
    BriefLine after;
} Brief;

Brief stage_brief(const StoryContext *context);
