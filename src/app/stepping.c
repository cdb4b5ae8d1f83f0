/* Moving through a view's steps: by key, by playing, or stopping at each to ask about it. */
#include "app/app.h"
#include "app/scene_actions.h"
#include "base/array.h"

static const double speeds[] = {4, 2, 1, 0.5, 0.2, 0.05, 0.02}; /* seconds a step */

enum {
    USUAL_SPEED = 2
};

void reveal_answer(Scene *scene)
{
    scene_context(scene)->hide_answer = false;
    question_free(&scene->question);
}

static bool judge(void *owner, const char *typed, Fault *fault)
{
    Scene *scene = owner;
    if (!question_judge(&scene->question, typed, fault)) {
        return false;
    }
    reveal_answer(scene);
    text_add(&scene->notice, "✓ Right.");
    return true;
}

static void give_hint(void *owner, size_t level, Text *hint)
{
    question_hint(&((const Scene *)owner)->question, level, hint);
}

/* Steps back, so that leaving does not give the answer away. */
static void give_up(void *owner)
{
    Scene *scene = owner;
    reveal_answer(scene);
    scene->your_turn = false;
    scene_view(scene)->move(scene_context(scene), MOVE_BACK);
}

static bool pose_question(Scene *scene)
{
    ViewContext *context = scene_context(scene);
    const View *view = scene_view(scene);
    context->hide_answer = view->ask && view->ask(context, &scene->question);
    if (context->hide_answer && scene->your_turn) {
        Prompt prompt = {"Your answer", .accept = judge, .hint = give_hint, .cancel = give_up};
        text_add(&prompt.question, text_str(&scene->question.asking));
        scene_prompt(scene, prompt);
    }
    return context->hide_answer;
}

bool scene_move(Scene *scene, Move move)
{
    const bool was_hidden = scene_context(scene)->hide_answer;
    reveal_answer(scene);
    if (was_hidden && move == MOVE_FORWARD) {
        return true;
    }
    const View *view = scene_view(scene);
    const bool moved = view->move && view->move(scene_context(scene), move);
    if (moved && move == MOVE_FORWARD && (scene->your_turn || scene->subject.options.ask_class)) {
        pose_question(scene);
    }
    return moved;
}

static bool move_to_question(Scene *scene)
{
    while (scene_move(scene, MOVE_FORWARD)) {
        if (scene_context(scene)->hide_answer) {
            return true;
        }
    }
    return false;
}

void toggle_your_turn(Scene *scene, App *app)
{
    const bool was_hidden = scene_context(scene)->hide_answer;
    reveal_answer(scene);
    scene->playing = false;
    scene->your_turn = !scene->your_turn;
    if (!scene->your_turn || (was_hidden && pose_question(scene)) || move_to_question(scene)) {
        return;
    }
    scene_move(scene, MOVE_FIRST);
    if (!move_to_question(scene)) {
        scene_move(scene, MOVE_FIRST);
        scene->your_turn = false;
        text_add(&app->notice, "There is no step to ask about in so little data.");
    }
}

void toggle_ask_class(Scene *scene, App *app)
{
    bool *asking = &scene->subject.options.ask_class;
    *asking = !*asking;
    reveal_answer(scene);
    text_add(&app->notice, *asking ? "Ask the class: each step now shows its question first."
                                   : "Steps no longer show their question first.");
}

void toggle_playing(Scene *scene, App *app)
{
    (void)app;
    scene->your_turn = false;
    scene->playing = !scene->playing;
    if (scene->playing && !scene_move(scene, MOVE_FORWARD)) {
        scene_move(scene, MOVE_FIRST);
    }
}

void change_speed(Scene *scene, int change)
{
    const int fastest = (int)COUNT_OF(speeds) - 1 - USUAL_SPEED;
    scene->speed = MAX(-USUAL_SPEED, MIN(scene->speed + change, fastest));
}

double step_seconds(const Scene *scene)
{
    return speeds[USUAL_SPEED + scene->speed];
}

double scene_tick_interval(const Scene *scene)
{
    return scene->playing ? step_seconds(scene) : 0;
}

void scene_tick(Scene *scene)
{
    text_cut(&scene->notice, 0);
    scene->playing = scene_move(scene, MOVE_FORWARD);
}
