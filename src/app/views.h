#pragma once

#include "view/view.h"

/*
 * The views, in the order of their tabs.  NAME stands for `const View NAME_view`, and is what
 * --view takes.  BETWEEN goes between each two.
 */
/* clang-format off */
#define EACH_VIEW(DO, BETWEEN) \
    DO(divide) BETWEEN \
    DO(xor) BETWEEN \
    DO(register) BETWEEN \
    DO(channel) BETWEEN \
    DO(generator) BETWEEN \
    DO(standard) BETWEEN \
    DO(checksum) BETWEEN \
    DO(speed)
/* clang-format on */

#define VIEW_AS_NAME(name) #name
#define VIEW_AS_PLACE(name) VIEW_PLACE_##name,

/* "divide|xor|…" */
#define VIEW_NAMES EACH_VIEW(VIEW_AS_NAME, "|")

enum {
    EACH_VIEW(VIEW_AS_PLACE, ) VIEW_COUNT
};

extern const View *const views[VIEW_COUNT];

/* The place of the view that shows this story. */
size_t view_of(const Story *story);
