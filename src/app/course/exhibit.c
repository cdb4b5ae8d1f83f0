#include "app/course/exhibit.h"

#include <string.h>

#include "app/scene_settings.h"

enum {
    MAX_EXHIBITED_BITS = 4 * MAX_DATA_BITS
};

static bool comes_before(Position a, Position b)
{
    if (a.stage != b.stage) {
        return a.stage < b.stage;
    }
    return a.bit != b.bit ? a.bit < b.bit : a.phase < b.phase;
}

bool exhibit_divides(const Exhibit *exhibit)
{
    const Scene *scene = exhibit->scene;
    return scene->current == view_find("divide") || scene->current == view_find("register");
}

static bool read_end(Exhibit *exhibit, const char *until, Fault *fault)
{
    if (!exhibit_divides(exhibit)) {
        return fault_say(fault, "Only the divide and register views take \"until\".");
    }
    exhibit->has_end =
        position_read(&exhibit->scene->subject.timeline, until, &exhibit->end, fault);
    return exhibit->has_end && (!comes_before(exhibit->end, exhibit->start) ||
                                fault_say(fault, "\"until\" comes before \"at\"."));
}

bool exhibit_open(Exhibit *exhibit, const LessonPage *page, bool trial, Flaws *flaws)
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
    *exhibit = (Exhibit){scene_from_settings(&settings, trial, &line, &fault)};
    settings_free(&settings);
    if (!exhibit->scene) {
        return flaw_from(flaws, line, &fault);
    }
    exhibit->scene->embedded = true;
    exhibit->scene->headless =
        !settings_find(&page->sets, "generator") &&
        (exhibit->scene->current == view_find("checksum") || settings_find(&page->sets, "first"));
    exhibit->start = exhibit->scene->subject.position;
    return !until || read_end(exhibit, until->value, &fault) ||
           flaw_from(flaws, until->line, &fault);
}

bool exhibit_step(Exhibit *exhibit, Move move)
{
    Scene *scene = exhibit->scene;
    const Position now = scene->subject.position;
    scene->playing = false;
    text_cut(&scene->notice, 0);
    if (move == MOVE_BACK && exhibit_divides(exhibit) && !comes_before(exhibit->start, now)) {
        return false;
    }
    if (move == MOVE_FORWARD && exhibit->has_end && !comes_before(now, exhibit->end) &&
        !scene_context(scene)->hide_answer) {
        return false;
    }
    return scene_move(scene, move);
}

bool lesson_check(const char *path, const char *bytes, size_t size, Lesson *lesson, Flaws *flaws)
{
    lesson_read(path, bytes, size, lesson, flaws);
    size_t bits = 0;
    for (size_t i = 0; i < lesson->page_count && !flaws_are_full(flaws); i++) {
        if (lesson->pages[i].view == i) {
            Exhibit exhibit;
            exhibit_open(&exhibit, &lesson->pages[i], true, flaws);
            bits += exhibit.scene ? exhibit.scene->subject.data.bits.length : 0;
            scene_free(exhibit.scene);
        }
        if (bits > MAX_EXHIBITED_BITS) {
            return flaw_at(flaws, lesson->pages[i].line,
                           "The limit is %s bits of data in all the views together.",
                           spell_number(MAX_EXHIBITED_BITS).text);
        }
    }
    return flaws->count == 0;
}
