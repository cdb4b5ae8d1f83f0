/* The problems of a worksheet, in all its variants. */
#pragma once

#include "tutor/problems/list.h"
#include "tutor/problems/source.h"

typedef struct {
    ProblemList problems; /* one variant after another */
    size_t count;         /* in each variant */
    size_t variants;
    bool drawn; /* at random, and not taken from a list */
    uint64_t seed;
    bool shared; /* there were too few to keep every variant's problems to itself */
} Sheet;

/*
 * Draws sheet->count problems for each of sheet->variants, from sheet->seed.  The topics are taken
 * in turn.  More problems or variants leave the first variant's earlier ones as they were.
 * Returns false if a variant cannot have distinct problems: *scarce is then the topic that ran out.
 */
bool sheet_draw(Sheet *sheet, const ProblemShape *shape, const TopicList *topics, Topic *scarce);

/* How many problems of the topic the first variant has. */
size_t sheet_count_of(const Sheet *sheet, Topic topic);

/* If a common mistake gives this problem's right answer, the mistake; else NULL. */
const char *problem_hidden_mistake(const Problem *problem);
