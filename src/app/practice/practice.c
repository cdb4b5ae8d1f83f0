#include "app/practice/practice.h"

#include <stdlib.h>

#include "app/dialogs.h"
#include "app/practice/state.h"
#include "app/scene/screen.h"
#include "base/memory.h"
#include "story/solution.h"

enum {
    CHECK,
    NEXT,
    SOLUTION,
    HINT,
    REVEAL,
    SKIP,
    TOPICS,
    LEAVE,
};

static const Binding keys[] = {
    [CHECK] = {{PRESS_ENTER}, CHECK, "check the answer that is typed", "check"},
    [NEXT] = {{PRESS_ENTER, ' ', PRESS_PAGE_DOWN}, NEXT, "the next question", "next"},
    [SOLUTION] = {{'w'}, SOLUTION, "step through the worked solution", "worked solution"},
    [HINT] = {{'?'}, HINT, "a hint; each one says more, and the last is the answer", "hint"},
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
    key_map_add(map, &keys[CHECK]);
    key_map_add(map, &keys[HINT]);
    if (practice->editor.text.length == 0) {
        key_map_add(map, &keys[LEAVE]);
    }
    for (size_t action = REVEAL; action <= TOPICS; action++) {
        key_map_add(map, &keys[action]);
    }
    key_map_add_table(map, line_editor_keys);
}

static void clear(Practice *practice)
{
    line_editor_set(&practice->editor, "");
    text_cut(&practice->reply, 0);
}

static void describe_topic(void *owner, size_t item, Text *name, Text *detail, Text *about)
{
    static const char *const details[] = {
        [TOPIC_ENCODE] = "find the CRC and the codeword",
        [TOPIC_VERIFY] = "accept or reject a received word",
        [TOPIC_REGISTER] = "trace the shift register",
        [TOPIC_DETECT] = "find an error that gets through",
        [TOPIC_CHECKSUM] = "compute an Internet checksum",
        [TOPIC_COUNT] = "each topic in turn",
    };
    const Practice *practice = owner;
    text_add(name, topic_name((Topic)item));
    text_add(detail, details[item]);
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
        practice->reply_role = ROLE_NOTICE;
        text_cut(&practice->reply, 0);
        text_add(&practice->reply, "The options that you started with allow no such question.");
    }
    return true;
}

static void respond(Practice *practice, int action)
{
    static const Role roles[] = {
        [REPLY_RIGHT] = ROLE_GOOD, [REPLY_WRONG] = ROLE_BAD, [REPLY_INCOMPLETE] = ROLE_NOTICE};
    text_cut(&practice->reply, 0);
    practice->reply_role = ROLE_PLAIN;
    if (action == CHECK) {
        const char *typed = text_str(&practice->editor.text);
        practice->reply_role = roles[drill_answer(practice->drill, typed, &practice->reply)];
    } else if (action == HINT) {
        drill_hint(practice->drill, &practice->reply);
    } else {
        drill_reveal(practice->drill, &practice->reply);
    }
}

static void type(Screen *screen, Key key)
{
    line_editor_key(&((Practice *)screen->state)->editor, key);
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

static void act(Screen *screen, App *app, const Binding *binding, Key key)
{
    Practice *practice = screen->state;
    const int action = binding->action;
    if (!binding_in(binding, keys)) {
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
        respond(practice, action);
    }
}

static bool typing(Screen *screen)
{
    return !((Practice *)screen->state)->drill->over;
}

static void free_state(Screen *screen)
{
    Practice *practice = screen->state;
    text_free(&practice->editor.text);
    text_free(&practice->reply);
    free(practice);
}

Screen practice_screen(Drill *drill)
{
    static const ScreenType practice_type = {.draw = draw_practice,
                                             .keys = add_keys,
                                             .act = act,
                                             .typing = typing,
                                             .type = type,
                                             .free_state = free_state};
    Practice *practice = allocate(1, sizeof *practice);
    practice->drill = drill;
    return (Screen){&practice_type, practice};
}
