/* Moving through a view's steps: by key, by playing, or stopping at each to ask about it. */
#pragma once

#include "app/scene/scene.h"

/* One move, which may stop to ask a question.  False if there was nowhere to go. */
bool scene_move(Scene *scene, Move move);

void toggle_your_turn(Scene *scene);
void toggle_ask_class(Scene *scene);
void toggle_playing(Scene *scene);
void change_speed(Scene *scene, int change);

/* The seconds from one scene_tick to the next, or 0 while it is not playing. */
double scene_tick_interval(const Scene *scene);
void scene_tick(Scene *scene);
