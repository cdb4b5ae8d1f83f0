/*
 * A run of practice questions, with no screen in mind.  The fresh questions depend only on the
 * seed and the options.  One that is missed comes back after a few others, until it is solved.
 */
#pragma once

#include "tutor/problems/source.h"

enum {
    QUESTIONS_BEFORE_RETURN = 2
};

typedef struct {
    Problem problem;
    size_t due; /* the number of the question that it will be */
} MissedProblem;

typedef struct {
    ProblemSource source;
    uint64_t seed;
    Topic topic;  /* TOPIC_COUNT for all in turn */
    size_t fresh; /* how many have been drawn */

    Problem problem;
    Question question;
    size_t number; /* from 1 */
    bool returned; /* it was missed before */
    bool missed;   /* this time */
    bool over;     /* it has been solved, or its answer shown */

    MissedProblem queue[QUESTIONS_BEFORE_RETURN + 1];
    size_t queued;
    size_t tried;
    size_t solved; /* at the first try */
} Drill;

/* False, with nothing to finish, if the shape allows no problem of the topic. */
bool drill_init(Drill *drill, const ProblemShape *shape, Topic topic, uint64_t seed);
void drill_free(Drill *drill);

/* Goes on to another question.  One that is left unanswered is dropped, unless it was missed. */
void drill_next(Drill *drill);

/* Goes on to a question of this topic, and keeps to it.  False if the shape allows none. */
bool drill_set_topic(Drill *drill, Topic topic);

/* Counts the reply that an answer got.  For a right one, it adds what to tell the student. */
void drill_record(Drill *drill, Reply reply, Text *praise);

/* Gives the question up, and adds its solution. */
void drill_reveal(Drill *drill, Text *solution);

/* "3 of 4 right first time"; empty before the first answer. */
void drill_score(const Drill *drill, Text *score);
