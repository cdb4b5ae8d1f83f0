#pragma once

#include "render/canvas.h"
#include "story/story.h"

void draw_xor(const StoryContext *context, Area area);
void draw_big_xor(const StoryContext *context, Area area);
