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
    DO(speed) BETWEEN \
    DO(code)

/* Those without a tab, which lessons and the menu of things to do open. */
#define EACH_OTHER_VIEW(DO, BETWEEN) \
    DO(work) BETWEEN \
    DO(slip) BETWEEN \
    DO(build) BETWEEN \
    DO(read) BETWEEN \
    DO(states) BETWEEN \
    DO(bug) BETWEEN \
    DO(link) BETWEEN \
    DO(frame)
/* clang-format on */

#define VIEW_AS_NAME(name) #name
#define VIEW_AS_PLACE(name) VIEW_PLACE_##name,

/* "divide|xor|…" */
#define VIEW_NAMES EACH_VIEW(VIEW_AS_NAME, "|")
#define ALL_VIEW_NAMES VIEW_NAMES "|" EACH_OTHER_VIEW(VIEW_AS_NAME, "|")

enum {
    EACH_VIEW(VIEW_AS_PLACE, ) VIEW_COUNT
};

enum {
    LAST_TAB = VIEW_COUNT - 1,
    EACH_OTHER_VIEW(VIEW_AS_PLACE, ) ALL_VIEW_COUNT
};

extern const View *const views[ALL_VIEW_COUNT];

/* The place of the view that shows this story. */
size_t view_of(const Story *story);
