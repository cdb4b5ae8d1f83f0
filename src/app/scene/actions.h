/* The dialogs that a scene's common keys open.  Each group has a file of its own. */
#pragma once

#include "app/scene/scene.h"

void edit_data(Scene *scene); /* editing.c */
void edit_generator(Scene *scene);
void ask_for_place(Scene *scene);
void choose_example(Scene *scene); /* example_menu.c */
void choose_options(Scene *scene); /* options.c */
void check_my_answer(Scene *scene);
void check_wrong_answer(Scene *scene, const char *typed);
/* which has been given already */ /* check_answer.c */
void explain_value(Scene *scene);  /* explaining.c */
void save_picture(Scene *scene);   /* saving.c */

/* Chooses its next value.  False, with a notice that says why, if the subject cannot take that. */
bool cycle_option(Scene *scene, const OptionRow *row);
