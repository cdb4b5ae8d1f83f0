/* The screens of the stages that are not divisions: augment, append and recover. */
#pragma once

#include "render/canvas.h"
#include "story/story.h"

void draw_stage_panel(const StoryContext *context, Area area);
void draw_big_stage(const StoryContext *context, Area area);
