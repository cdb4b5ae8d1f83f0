/* A problem as a question.  Each topic has a file of its own. */
#pragma once

#include "tutor/problems/problem.h"

const char *topic_name(Topic topic);

/* What it is about, in a few words. */
const char *topic_summary(Topic topic);

/* The question refers to the problem.  Its texts are whole sentences on one line, safe to print. */
Question problem_question(const Problem *problem);

/* The answer on one line, and the explanation on the next. */
void text_add_solution(Text *text, const Question *question);
