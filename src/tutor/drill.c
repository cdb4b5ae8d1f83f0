#include "tutor/drill.h"

#include <string.h>

#include "base/array.h"
#include "tutor/problems/sheet.h"
#include "tutor/problems/topics.h"

/* When every problem has been asked, they are used again. */
static bool draw(Drill *drill, Topic topic, Problem *problem)
{
    if (problem_source_draw(&drill->source, topic, problem)) {
        return true;
    }
    problem_source_forget(&drill->source, topic);
    return problem_source_draw(&drill->source, topic, problem);
}

/* A topic of which the shape allows no problem loses its turn. */
static bool draw_fresh(Drill *drill, Topic topic, Problem *problem)
{
    if (topic != TOPIC_COUNT) {
        return draw(drill, topic, problem);
    }
    for (size_t tries = 0; tries < TOPIC_COUNT; tries++) {
        if (draw(drill, (Topic)(drill->fresh++ % TOPIC_COUNT), problem)) {
            return true;
        }
    }
    return false;
}

static void pose(Drill *drill, Problem problem, bool returned)
{
    if (drill->missed && drill->queued < COUNT_OF(drill->queue)) {
        drill->queue[drill->queued++] =
            (MissedProblem){drill->problem, drill->number + QUESTIONS_BEFORE_RETURN + 1};
    } else {
        problem_free(&drill->problem);
    }
    drill->problem = problem;
    drill->number++;
    drill->returned = returned;
    drill->missed = false;
    drill->over = false;
    question_free(&drill->question);
    drill->question = problem_question(&drill->problem);
}

bool drill_set_topic(Drill *drill, Topic topic)
{
    Problem problem;
    if (!draw_fresh(drill, topic, &problem)) {
        return false;
    }
    drill->topic = topic;
    pose(drill, problem, false);
    return true;
}

void drill_next(Drill *drill)
{
    if (drill->queued == 0 || drill->queue[0].due > drill->number + 1) {
        drill_set_topic(drill, drill->topic);
        return;
    }
    const Problem problem = drill->queue[0].problem;
    memmove(drill->queue, drill->queue + 1, --drill->queued * sizeof *drill->queue);
    pose(drill, problem, true);
}

bool drill_init(Drill *drill, const ProblemShape *shape, Topic topic, uint64_t seed)
{
    *drill = (Drill){.seed = seed};
    problem_source_init(&drill->source, shape, seed);
    if (!drill_set_topic(drill, topic)) {
        drill_free(drill);
        return false;
    }
    return true;
}

void drill_free(Drill *drill)
{
    for (size_t i = 0; i < drill->queued; i++) {
        problem_free(&drill->queue[i].problem);
    }
    problem_free(&drill->problem);
    question_free(&drill->question);
    problem_source_free(&drill->source);
    *drill = (Drill){0};
}

/* Only the first try at a question counts. */
static void record(Drill *drill, bool right)
{
    if (!drill->missed && !drill->over) {
        drill->tried++;
        drill->solved += right;
        drill->missed = !right;
    }
}

/* A fixed generator can make a wrong method look right. */
static void note_hidden_mistake(Text *reply, const Problem *problem)
{
    const char *mistake = problem_hidden_mistake(problem);
    if (mistake) {
        text_addf(reply, "But with this generator %s gives the same CRC, so check your working. ",
                  mistake);
    }
}

void drill_record(Drill *drill, Reply reply, Text *praise)
{
    if (reply == REPLY_RIGHT || reply == REPLY_WRONG) {
        record(drill, reply == REPLY_RIGHT);
    }
    if (reply == REPLY_RIGHT) {
        drill->over = true;
        text_add(praise, "✓ Right. ");
        note_hidden_mistake(praise, &drill->problem);
        text_add(praise, text_str(&drill->question.explanation));
    }
}

void drill_reveal(Drill *drill, Text *solution)
{
    record(drill, false);
    drill->over = true;
    text_add_solution(solution, &drill->question);
}

void drill_score(const Drill *drill, Text *score)
{
    if (drill->tried > 0) {
        text_addf(score, "%zu of %zu right first time", drill->solved, drill->tried);
    }
}
