/* The things that a learner can do with a scene's data and generator. */
#pragma once

#include "app/scene/scene.h"

/* Shows the grid, until leave_task. */
bool open_grid(Scene *scene, Fault *fault);

/* The same from a key, with a notice if it cannot be; and the menu of all of them. */
void work_it_out(Scene *scene);
void choose_task(Scene *scene);
void ask_why_rejected(Scene *scene);
void leave_task(Scene *scene);

/* The next hint for the exercise that is open.  After the answer they start again. */
void give_task_hint(Scene *scene);
