/* A table as GitHub's Markdown writes it.  CommonMark has none, so cmark gives a paragraph. */
#pragma once

#include "base/text.h"

/*
 * If the second of these styled lines is a row such as |---|--:|, it adds them all in aligned
 * columns, and returns their width.  Otherwise it adds nothing, and returns 0.
 */
int text_add_table(Text *text, const char *lines);
