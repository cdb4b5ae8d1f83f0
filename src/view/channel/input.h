/* The dialogs in which an error is typed, or its kind is chosen. */
#pragma once

#include "story/story.h"

void channel_ask_mask(StoryContext *context);
void channel_ask_received(StoryContext *context);
void channel_ask_kind(StoryContext *context);
