/* A lesson's view block, brought to life. */
#pragma once

#include "app/scene.h"
#include "tutor/lesson/lesson.h"

/* Start it as {0}; end it with scene_free on its scene. */
typedef struct {
    Scene *scene;
    Position start;
    bool has_end; /* from `until`: the last step that the projector shows */
    Position end;
} Exhibit;

/* For a page that has a view of its own. */
bool exhibit_open(Exhibit *exhibit, const LessonPage *page, bool trial, Flaws *flaws);

/* Whether its view steps through the division, as the command `steps` does. */
bool exhibit_divides(const Exhibit *exhibit);

/* One step forward or back, within the block's `at` and `until`.  False at either end. */
bool exhibit_step(Exhibit *exhibit, Move move);

/* lesson_read, and then a try at opening each view.  True if nothing is wrong. */
bool lesson_check(const char *path, const char *bytes, size_t size, Lesson *lesson, Flaws *flaws);
