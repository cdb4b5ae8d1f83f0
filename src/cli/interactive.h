#pragma once

#include "app/screen.h"

/*
 * Runs the screen on the terminal until the user quits, and frees it.  False if there is no
 * usable terminal: the caller then prints something in its place.  `input_spent` says that standard
 * input was read for data.
 */
bool run_interactive(Screen screen, bool input_spent);
