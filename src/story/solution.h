/* The story that works a practice problem out. */
#pragma once

#include "story/story.h"
#include "tutor/problems/problem.h"

/* Fills in the draft of its subject, which the caller then owns. */
const Story *solution_story(const Problem *problem, Subject *draft);

/* Gives that story, once it is entered, the rest of the problem. */
void solution_set(const Problem *problem, StoryContext *context);
