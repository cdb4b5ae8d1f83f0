/* Prose to read and scroll through, over the screen below. */
#pragma once

#include "app/screen.h"

/* Takes over `text`.  In a line with a tab, what comes before it is a heading in the margin. */
Screen page_screen(const char *title, Text *text);

/* NULL for a screen that is not a page. */
const char *page_title(const Screen *screen);

/* Draws what the search finds, from `first_row`, and returns the number of its rows. */
typedef int (*SearchedLines)(const void *owner, const char *search, Area area, int first_row);

/* A page with a field to search in.  The owner must outlast it. */
Screen search_screen(const char *title, SearchedLines draw_found, const void *owner);

/* A click on a line then closes the page and presses that key, so a finger can reach every key. */
void page_set_line_keys(Screen *screen, const Key line_keys[MAX_KEY_MAP]);
