#pragma once

#include "app/scene/scene.h"

/* The tabs, the data and generator, the view, and the sentence or the question. */
void scene_draw(Scene *scene, Area area);
