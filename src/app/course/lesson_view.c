#include "app/course/lesson_view.h"

#include "app/scene_settings.h"
#include "notation/limits.h"

enum {
    MAX_SHOWN_BITS = 4 * MAX_DATA_BITS
};

static bool comes_before(Position a, Position b)
{
    if (a.stage != b.stage) {
        return a.stage < b.stage;
    }
    return a.bit != b.bit ? a.bit < b.bit : a.phase < b.phase;
}

bool lesson_view_divides(const LessonView *shown)
{
    const Scene *scene = shown->scene;
    return scene->current == view_find("divide") || scene->current == view_find("register");
}

static bool read_end(LessonView *shown, const char *until, Fault *fault)
{
    if (!lesson_view_divides(shown)) {
        return fault_say(fault, "Only the divide and register views take \"until\".");
    }
    shown->has_end = position_read(&shown->scene->subject.timeline, until, &shown->end, fault);
    return shown->has_end && (!comes_before(shown->end, shown->start) ||
                              fault_say(fault, "\"until\" comes before \"at\"."));
}

bool lesson_view_open(LessonView *shown, const LessonPage *page, bool trial, LessonFaults *faults)
{
    const Setting *until = settings_find(&page->sets, "until");
    Settings settings = {0};
    for (size_t i = 0; i < page->sets.count; i++) {
        const Setting *setting = &page->sets.items[i];
        if (setting != until) {
            settings_add(&settings, setting->name, setting->value, setting->line);
        }
    }
    size_t line = page->line;
    Fault fault = {0};
    *shown = (LessonView){scene_from_settings(&settings, trial, &line, &fault)};
    settings_free(&settings);
    if (!shown->scene) {
        return lesson_fault_from(faults, line, &fault);
    }
    shown->scene->embedded = true;
    shown->scene->headless =
        !settings_find(&page->sets, "generator") &&
        (shown->scene->current == view_find("checksum") || settings_find(&page->sets, "first"));
    shown->start = shown->scene->subject.position;
    return !until || read_end(shown, until->value, &fault) ||
           lesson_fault_from(faults, until->line, &fault);
}

bool lesson_view_step(LessonView *shown, Move move)
{
    Scene *scene = shown->scene;
    const Position now = scene->subject.position;
    scene->playing = false;
    text_cut(&scene->notice, 0);
    if (move == MOVE_BACK && lesson_view_divides(shown) && !comes_before(shown->start, now)) {
        return false;
    }
    if (move == MOVE_FORWARD && shown->has_end && !comes_before(now, shown->end) &&
        !scene_context(scene)->hide_answer) {
        return false;
    }
    return scene_move(scene, move);
}

bool lesson_check(const char *path, const char *bytes, size_t size, Lesson *lesson,
                  LessonFaults *faults)
{
    lesson_read(path, bytes, size, lesson, faults);
    size_t bits = 0;
    for (size_t i = 0; i < lesson->page_count && !lesson_faults_are_full(faults); i++) {
        if (lesson->pages[i].view == i) {
            LessonView shown;
            lesson_view_open(&shown, &lesson->pages[i], true, faults);
            bits += shown.scene ? shown.scene->subject.data.bits.length : 0;
            scene_free(shown.scene);
        }
        if (bits > MAX_SHOWN_BITS) {
            return lesson_fault_at(faults, lesson->pages[i].line,
                                   "The limit is %s bits of data in all the views together.",
                                   spell_number(MAX_SHOWN_BITS).text);
        }
    }
    return faults->count == 0;
}
