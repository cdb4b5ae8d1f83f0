/*
 * Draws problems at random, and screens them so that the common mistakes give wrong answers.
 *
 * Worksheets are reprinted from their seeds, so what is drawn, and in what order, must never
 * change.  Each call on the random numbers has a statement of its own, since C leaves the order of
 * evaluation within an expression open.
 */
#pragma once

#include <jansson.h>

#include "core/random.h"
#include "tutor/problems/problem.h"

enum {
    MAX_PROBLEM_BITS = 256
};

/* {0} leaves everything to chance. */
typedef struct {
    Generator generator; /* the one to use, unless its degree is 0 */
    unsigned degree;     /* of generators that are drawn */
    size_t bits;         /* of the data; a checksum's is rounded up to whole words, two at least */
} ProblemShape;

typedef struct {
    ProblemShape shape;
    Random random;
    json_t *seen[TOPIC_COUNT]; /* sets: objects whose keys spell the problems drawn so far */
} ProblemSource;

void problem_source_init(ProblemSource *source, const ProblemShape *shape, uint64_t seed);
void problem_source_free(ProblemSource *source);

/* Draws one that differs from all before it.  Returns false if no other can be found. */
bool problem_source_draw(ProblemSource *source, Topic topic, Problem *problem);

/* Lets the topic's earlier problems be drawn again, and rules one out. */
void problem_source_forget(ProblemSource *source, Topic topic);
void problem_source_exclude(ProblemSource *source, const Problem *problem);
