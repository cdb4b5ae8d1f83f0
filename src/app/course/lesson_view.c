#include "app/course/lesson_view.h"

#include <string.h>

#include "app/scene/settings.h"
#include "app/scene/stepping.h"

/* The block's scene at its start, or with `at_end` at its `until`.  NULL if it has a fault. */
static Scene *open_scene(const LessonPage *page, bool at_end, bool trial, LessonFaults *faults)
{
    Settings settings = {0};
    for (size_t i = 0; i < page->sets.count; i++) {
        const Setting *setting = &page->sets.items[i];
        if (strcmp(setting->name, "until") != 0) {
            settings_add(&settings, setting->name, setting->value, setting->line);
        }
    }
    const Setting *until = settings_find(&page->sets, "until");
    if (at_end) {
        settings_add(&settings, "at", until->value, until->line);
    }
    Scene *scene = scene_from_settings(&settings, trial, page->line, faults);
    settings_free(&settings);
    return scene;
}

bool lesson_view_open(LessonView *shown, const LessonPage *page, bool trial, LessonFaults *faults)
{
    *shown = (LessonView){open_scene(page, false, trial, faults)};
    if (!shown->scene) {
        return false;
    }
    const StoryContext *context = scene_context(shown->scene);
    shown->scene->embedded = true;
    shown->scene->headless = !settings_find(&page->sets, "generator") &&
                             context->story->stands_alone && context->story->stands_alone(context);
    shown->stays_small = strcmp(settings_value(&page->sets, "big", ""), "no") == 0;
    shown->revision = shown->scene->subject.revision;
    shown->start = story_position(context);

    const Setting *until = settings_find(&page->sets, "until");
    Scene *ended = until ? open_scene(page, true, true, faults) : NULL;
    shown->end = ended ? story_position(scene_context(ended)) : (Position){MAX_STAGES};
    scene_free(ended);
    return !until ||
           (ended && (!position_before(shown->end, shown->start) ||
                      lesson_fault_at(faults, until->line, "\"until\" comes before \"at\".")));
}

bool lesson_view_step(LessonView *shown, Move move)
{
    Scene *scene = shown->scene;
    const Position now = story_position(scene_context(scene));
    scene->pacing.playing = false;
    text_cut(&scene->notice, 0);
    if (scene_context(scene)->story->stepper == NULL) {
        return false;
    }
    if (move == MOVE_BACK
            ? !position_before(shown->start, now)
            : !position_before(now, shown->end) && !scene_context(scene)->hide_answer) {
        return false;
    }
    const bool moved = scene_move(scene, move);
    StoryContext *context = scene_context(scene);
    const Position bound = move == MOVE_BACK ? shown->start : shown->end;
    const Position landed = story_position(context);
    if (move == MOVE_BACK ? position_before(landed, bound)
                          : position_before(bound, landed) && !position_equal(now, landed)) {
        scene_reveal_answer(scene); /* a long step has gone past it */
        context->story->go(context, bound);
    }
    return moved;
}
