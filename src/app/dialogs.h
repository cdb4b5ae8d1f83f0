/* The screens that carry out view/dialog.h.  Each takes over what it is given. */
#pragma once

#include "app/screen.h"
#include "view/dialog.h"

Screen prompt_screen(Prompt prompt);
Screen menu_screen(Menu menu);

/* NULL if the screen is no menu. */
const void *menu_owner(const Screen *screen);
