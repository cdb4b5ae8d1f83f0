/*
 * Errors on the wire, and what the receiver makes of them.  The steps lead from the wire through
 * the receiver's division to its verdict.  On the projector they go on through a demonstration in
 * acts: the user's own error, one flip, the generator, and a lightest error.
 */
#pragma once

#include "story/story.h"

extern const Story channel_story;
