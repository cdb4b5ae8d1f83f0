#include "app/scene/keys.h"

#include "app/answer_field.h"
#include "app/scene/actions.h"
#include "app/scene/doing.h"
#include "app/scene/stepping.h"
#include "base/array.h"
#include "base/choices.h"

/* Each binding's action is a Move. */
static const Binding arrow_keys[] = {
    {{PRESS_RIGHT}, MOVE_FORWARD, "one step forward", "step", "←→"},
    {{PRESS_LEFT}, MOVE_BACK, "one step back"},
    {{0}},
};
static const Binding move_keys[] = {
    {{' ', PRESS_PAGE_DOWN}, MOVE_FORWARD, "one step forward, as a presenter's clicker does"},
    {{PRESS_PAGE_UP}, MOVE_BACK, "one step back"},
    {{PRESS_DOWN}, MOVE_NEXT_BIT, "a whole bit or word forward"},
    {{PRESS_UP}, MOVE_PREVIOUS_BIT, "a whole bit or word back"},
    {{']'}, MOVE_NEXT_STAGE, "to the next stage"},
    {{'['}, MOVE_PREVIOUS_STAGE, "to the start of the stage, or the one before"},
    {{PRESS_HOME}, MOVE_FIRST, "to the first step"},
    {{PRESS_END}, MOVE_LAST, "to the last step"},
    {{0}},
};
static const Binding next_question_key[] = {
    {{PRESS_ENTER}, MOVE_FORWARD, "go on", "go on"},
    {{0}},
};

typedef enum {
    STOP_WORK,
    LEAVE_TASK,
    END_TURN,
    PAUSE,
    PLAY,
    FASTER,
    SLOWER,
    GO_TO,
    EDIT_DATA,
    EDIT_GENERATOR,
    WORK,
    YOUR_TURN,
    TASKS,
    EXAMPLES,
    OPTIONS,
    CHECK_ANSWER,
    EXPLAIN,
    WHY_REJECTED,
    BIG,
    ASK_CLASS,
    SAVE,
    NEXT_VIEW,
    PREVIOUS_VIEW,
    NUMBERED_VIEW,
} Action;

#define VIEW_AS_DIGIT(name) '1' + VIEW_PLACE_##name,

static const Binding common_keys[] = {
    {{PRESS_ESCAPE}, STOP_WORK, "stop the work in progress", "stop"},
    {{PRESS_ESCAPE}, LEAVE_TASK, "go back to the view that you came from", "leave"},
    {{'t', PRESS_ESCAPE}, END_TURN, "stop being asked", "stop asking"},
    {{'p'}, PAUSE, "pause", "pause"},
    {{'p'}, PLAY, "play the steps by themselves", "play"},
    {{'+', '='}, FASTER, "play faster"},
    {{'-'}, SLOWER, "play more slowly"},
    {{':'}, GO_TO, "go to a bit, column or word by its number"},
    {{'d'}, EDIT_DATA, "type or paste the data", "data"},
    {{'g'}, EDIT_GENERATOR, "type the generator, or a model's name", "generator"},
    {{'w'}, WORK, "work it out: write the division yourself", "work it out"},
    {{'t'}, YOUR_TURN, "your turn: the next step is hidden, and you work it out", "your turn"},
    {{'W'}, TASKS, "things to do: build the register, forge an error, find a slip", "tasks"},
    {{'e'}, EXAMPLES, "examples, and the catalogue of standard CRCs", "examples"},
    {{'o'}, OPTIONS, "options", "options"},
    {{'c'}, CHECK_ANSWER, "check my answer, and find the first wrong row on my paper"},
    {{'x'}, EXPLAIN, "explain a value that someone else got"},
    {{'y'}, WHY_REJECTED, "why is this word rejected? Try the usual causes"},
    {{'b'}, BIG, "large digits for a projector, on or off"},
    {{'a'}, ASK_CLASS, "ask the class: each step shows its question first, on or off"},
    {{'s'}, SAVE, "save this picture as SVG, LaTeX or text"},
    {{PRESS_TAB}, NEXT_VIEW, "the next view"},
    {{PRESS_BACK_TAB}, PREVIOUS_VIEW, "the view before"},
    {{EACH_VIEW(VIEW_AS_DIGIT, )}, NUMBERED_VIEW, "a view by its place"},
    {{0}},
};

static bool has_steps(Scene *scene)
{
    const Story *story = scene_view(scene)->story;
    if (!story->stepper) {
        return false;
    }
    const Stepper stepper = story->stepper(scene_context(scene));
    return stepper.last_stage > 0 || stepper.last_bits[0] > 0;
}

static bool available(Scene *scene, Action action)
{
    const View *view = scene_view(scene);
    if (action == LEAVE_TASK) {
        return scene->visiting;
    }
    const bool plays = action == PLAY || action == PAUSE || action == FASTER || action == SLOWER;
    if ((scene_is_apart(scene) && !plays) ||
        (!has_steps(scene) && (plays || action == YOUR_TURN))) {
        return false;
    }
    switch (action) {

    case END_TURN:
        return scene->pacing.your_turn;
    case PAUSE:
        return scene->pacing.playing;
    case GO_TO:
        return view->story->go_to_place != NULL;
    case YOUR_TURN:
        return view->story->ask != NULL;
    case ASK_CLASS:
        return view->story->ask != NULL && (!scene->embedded || scene_is_big(scene));
    case BIG:
        return view->draw_big != NULL;
    case PLAY:
    case FASTER:
    case SLOWER:
        return true;
    case EXPLAIN: /* it speaks of libraries, which write the highest power first */
        return !scene->embedded && !scene->subject.options.low_first;
    case WHY_REJECTED:
        return !scene->embedded && scene->subject.options.received;
    case EDIT_DATA:
        return !scene->fixed;
    case EDIT_GENERATOR:
        return !scene->fixed && !scene->headless;
    default:
        return !scene->embedded;
    }
}

/* A key never turns another option off, so it is left out where it would have to. */
static void add_option_keys(const Scene *scene, KeyMap *map)
{
    const char *names = scene_view(scene)->options;
    for (const OptionRow *row = option_table; names && row < option_table + OPTION_COUNT; row++) {
        Options changed = scene->subject.options;
        option_set(&changed, row, 1);
        const bool forced = changed.low_first && row == option_named("terms");
        if (choice_find(names, row->name) != NO_CHOICE && !options_conflict(&changed) && !forced) {
            key_map_add(map, &row->key);
        }
    }
}

void scene_keys(Scene *scene, KeyMap *map)
{
    const View *view = scene_view(scene);
    KeyMap own = {0};
    add_option_keys(scene, &own);
    for (const Binding *binding = view->keys; binding && binding->keys[0]; binding++) {
        if (!view->offers || view->offers(scene_context(scene), binding->action)) {
            key_map_add(&own, binding);
        }
    }
    if (has_steps(scene) && !key_map_find(&own, PRESS_RIGHT)) {
        key_map_add_table(map, arrow_keys);
    }
    if (scene_context(scene)->working &&
        !scene_is_apart(scene)) { /* early, so that the key bar has room for it */
        key_map_add(map, &common_keys[STOP_WORK]);
    }
    key_map_add_table(map, scene->pacing.your_turn ? next_question_key : NULL);
    for (size_t i = 0; i < own.count; i++) {
        key_map_add(map, own.bindings[i]);
    }
    if (story_exercise_is_open(scene_context(scene))) {
        key_map_add(map, &answer_hint_key);
    }
    key_map_add_table(map, has_steps(scene) ? move_keys : NULL);
    for (const Binding *binding = &common_keys[STOP_WORK + 1]; binding->keys[0]; binding++) {
        if (available(scene, (Action)binding->action)) {
            key_map_add(map, binding);
        }
    }
}

static void toggle_big(Scene *scene)
{
    scene->subject.options.big = !scene->subject.options.big;
    if (scene->subject.options.big) {
        text_add(&scene->app->notice, "Projector mode. b leaves it, and a asks the class.");
    }
}

static void act_in_common(Scene *scene, Action action, Key key)
{
    static void (*const handlers[NUMBERED_VIEW + 1])(Scene *) = {
        [STOP_WORK] = scene_stop_work,
        [LEAVE_TASK] = leave_task,
        [WORK] = work_it_out,
        [TASKS] = choose_task,
        [END_TURN] = toggle_your_turn,
        [PAUSE] = toggle_playing,
        [PLAY] = toggle_playing,
        [GO_TO] = ask_for_place,
        [EDIT_DATA] = edit_data,
        [EDIT_GENERATOR] = edit_generator,
        [YOUR_TURN] = toggle_your_turn,
        [EXAMPLES] = choose_example,
        [OPTIONS] = choose_options,
        [CHECK_ANSWER] = check_my_answer,
        [EXPLAIN] = explain_value,
        [BIG] = toggle_big,
        [ASK_CLASS] = toggle_ask_class,
        [SAVE] = save_picture,
        [WHY_REJECTED] = ask_why_rejected,
    };
    if (handlers[action]) {
        handlers[action](scene);
    } else if (action == FASTER || action == SLOWER) {
        change_speed(scene, action == FASTER ? 1 : -1);
    } else if (action == NUMBERED_VIEW) {
        scene_show(scene, key - '1');
    } else {
        scene_show(scene,
                   (scene->current + (action == NEXT_VIEW ? 1 : VIEW_COUNT - 1)) % VIEW_COUNT);
    }
}

void scene_act(Scene *scene, App *app, const Binding *binding, Key key)
{
    scene->app = app;
    text_cut(&scene->notice, 0);
    for (const OptionRow *row = option_table; row < option_table + OPTION_COUNT; row++) {
        if (binding == &row->key) {
            cycle_option(scene, row);
            return;
        }
    }
    if ((binding->telling || binding == &answer_hint_key) &&
        story_exercise_is_open(scene_context(scene))) {
        give_task_hint(scene);
    } else if (binding_in(binding, common_keys)) {
        act_in_common(scene, (Action)binding->action, key);
    } else if (binding_in(binding, scene_view(scene)->keys)) {
        scene_reveal_answer(scene);
        scene_view(scene)->act(scene_context(scene), binding->action);
    } else {
        scene->pacing.playing = false;
        scene_move(scene, (Move)binding->action);
    }
}

static void go_to_stage(Scene *scene, size_t stage)
{
    StoryContext *context = scene_context(scene);
    story_move(context, MOVE_FIRST);
    while (story_position(context).stage < stage && story_move(context, MOVE_NEXT_STAGE)) {
    }
}

void scene_click(Scene *scene, App *app, Referent referent)
{
    StoryContext *context = scene_context(scene);
    scene->app = app;
    scene->pacing.playing = false;
    text_cut(&scene->notice, 0);
    scene_reveal_answer(scene);
    if (referent.kind == REFERS_TO_VIEW) {
        scene_show(scene, referent.index);
    } else if (referent.kind == REFERS_TO_STAGE) {
        go_to_stage(scene, referent.index);
    } else if (referent.kind == REFERS_TO_PLACE && context->story->go_to_place) {
        context->story->go_to_place(context,
                                    MIN(referent.index, context->story->last_place(context)));
    } else if (scene_view(scene)->click) {
        scene_view(scene)->click(context, referent);
    }
}
