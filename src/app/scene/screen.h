/* A scene as part of the application. */
#pragma once

#include "app/scene/scene.h"

/* Fills the terminal with it, and takes it over. */
Screen scene_screen(Scene *scene);

/* Carries out the view's requests, and tells its story of a changed subject. */
void scene_settle(Scene *scene, App *app);
