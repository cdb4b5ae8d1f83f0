/* "Check my answer": the prompts of an interview. */
#include "app/scene/actions.h"
#include "story/division.h"

static bool accept(void *owner, const char *typed, Fault *fault);

static void ask_next(Scene *scene)
{
    Prompt prompt = {"Your answer", .accept = accept, .is_answer = true};
    interview_question(&scene->interview, &scene->subject.timeline, &prompt.question);
    scene_prompt(scene, prompt);
}

static bool accept(void *owner, const char *typed, Fault *fault)
{
    Scene *scene = owner;
    Subject *subject = &scene->subject;
    const Position before = subject->position;
    if (!interview_answer(&scene->interview, &subject->timeline, typed, &scene->notice,
                          &subject->position, fault)) {
        return false;
    }
    if (scene->interview.part != INTERVIEW_OVER) {
        ask_next(scene);
    } else if (!position_equal(before, subject->position)) {
        scene_show(scene, view_of(&division_story));
    }
    return true;
}

void check_my_answer(Scene *scene)
{
    scene->interview = (Interview){0};
    ask_next(scene);
}

void check_wrong_answer(Scene *scene, const char *typed)
{
    scene->interview = interview_after(&scene->subject.timeline, typed);
    ask_next(scene);
}
