#include "app/practice/practice.h"

#include <stdlib.h>

#include "app/dialogs.h"
#include "app/practice/draw.h"
#include "app/scene/screen.h"
#include "base/memory.h"
#include "story/solution.h"
#include "tutor/problems/topics.h"

enum {
    NEXT,
    SOLUTION,
    REVEAL,
    SKIP,
    TOPICS,
    LEAVE,
};

static const Binding keys[] = {
    [NEXT] = {{PRESS_ENTER, ' ', PRESS_PAGE_DOWN}, NEXT, "the next question", "next"},
    [SOLUTION] = {{'w'}, SOLUTION, "step through the worked solution", "worked solution"},
    [REVEAL] = {{'!'}, REVEAL, "give up, and see the answer and its working", "answer"},
    [SKIP] = {{PRESS_PAGE_DOWN}, SKIP, "leave this question", "skip"},
    [TOPICS] = {{PRESS_TAB}, TOPICS, "choose a topic", "topic"},
    [LEAVE] = {{'q'}, LEAVE, "quit, while nothing is typed", "quit"},
    {{0}},
};

static void add_keys(Screen *screen, KeyMap *map)
{
    const Practice *practice = screen->state;
    if (practice->drill->over) {
        key_map_add(map, &keys[NEXT]);
        key_map_add(map, &keys[SOLUTION]);
        key_map_add(map, &keys[TOPICS]);
        return;
    }
    key_map_add(map, &answer_check_key);
    key_map_add(map, &answer_hint_key);
    if (practice->field.editor.text.length == 0 || practice->field.editor.is_spent) {
        scratch_paper_keys(&practice->field, map);
    }
    if (practice->field.editor.text.length == 0) {
        key_map_add(map, &keys[LEAVE]);
    }
    for (size_t action = REVEAL; action <= TOPICS; action++) {
        key_map_add(map, &keys[action]);
    }
    key_map_add_table(map, line_editor_keys);
}

static void clear(Practice *practice)
{
    answer_field_free(&practice->field);
    scratch_paper_free(&practice->paper);
    practice->field.question = &practice->drill->question;
    text_free(&practice->outcome);
    practice->solved = false;
}

static void describe_topic(void *owner, size_t item, Text *name, Text *detail, Text *about)
{
    const Practice *practice = owner;
    text_add(name, topic_name((Topic)item));
    text_add(detail, topic_summary((Topic)item));
    text_add(about, item == practice->drill->topic ? "You are practising this now." : "");
}

static bool choose_topic(void *owner, size_t item)
{
    Practice *practice = owner;
    if (item == practice->drill->topic) {
        return true;
    }
    if (drill_set_topic(practice->drill, (Topic)item)) {
        clear(practice);
    } else {
        answer_field_clear_reply(&practice->field);
        fault_say(&practice->field.fault,
                  "The options that you started with allow no such question.");
    }
    return true;
}

static void type(Screen *screen, Key key)
{
    answer_field_type(&((Practice *)screen->state)->field, key);
}

static void open_solution(App *app, const Problem *problem)
{
    Subject draft;
    const Story *story = solution_story(problem, &draft);
    Scene *scene = scene_new(draft);
    scene_show(scene, view_of(story));
    solution_set(problem, scene_context(scene));
    app_open(app, scene_screen(scene));
}

static void check(Practice *practice)
{
    drill_record(practice->drill, answer_field_check(&practice->field), &practice->outcome);
    scratch_paper_offer(&practice->field);
    practice->solved = practice->drill->over;
}

/* A division that needed help in the grid was not right the first time. */
static void settle(Screen *screen)
{
    Practice *practice = screen->state;
    if (practice->paper.answered) {
        practice->paper.answered = false;
        if (scratch_paper_helped(&practice->paper)) {
            drill_record(practice->drill, REPLY_WRONG, NULL);
        }
        check(practice);
    }
}

static void act(Screen *screen, App *app, const Binding *binding, Key key)
{
    Practice *practice = screen->state;
    const int action = binding->action;
    if (scratch_paper_act(&practice->paper, &practice->field, app, binding)) {
        return;
    }
    if (binding == &answer_check_key) {
        check(practice);
    } else if (binding == &answer_hint_key) {
        if (!answer_field_hint(&practice->field)) {
            drill_reveal(practice->drill, &practice->outcome);
        }
    } else if (!binding_in(binding, keys)) {
        type(screen, key);
    } else if (action == NEXT || action == SKIP) {
        drill_next(practice->drill);
        clear(practice);
    } else if (action == SOLUTION) {
        open_solution(app, &practice->drill->problem);
    } else if (action == TOPICS) {
        app_open(app, menu_screen((Menu){.title = "Topic",
                                         .count = TOPIC_COUNT + 1,
                                         .selected = practice->drill->topic,
                                         .describe = describe_topic,
                                         .choose = choose_topic,
                                         .owner = practice}));
    } else if (action == LEAVE) {
        screen->closed = true;
    } else {
        drill_reveal(practice->drill, &practice->outcome);
    }
}

static bool typing(Screen *screen)
{
    return !((Practice *)screen->state)->drill->over;
}

static void free_state(Screen *screen)
{
    Practice *practice = screen->state;
    clear(practice);
    free(practice);
}

Screen practice_screen(Drill *drill)
{
    static const ScreenType practice_type = {.draw = draw_practice,
                                             .keys = add_keys,
                                             .act = act,
                                             .typing = typing,
                                             .type = type,
                                             .free_state = free_state,
                                             .settle = settle};
    Practice *practice = allocate(1, sizeof *practice);
    practice->drill = drill;
    clear(practice);
    return (Screen){&practice_type, practice};
}
