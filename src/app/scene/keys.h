#pragma once

#include "app/scene/scene.h"

/* scene_act takes any binding that scene_keys added. */
void scene_keys(Scene *scene, KeyMap *map);
void scene_act(Scene *scene, App *app, const Binding *binding, Key key);

void scene_click(Scene *scene, App *app, Referent referent);
