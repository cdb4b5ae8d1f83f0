/* What each topic provides, and what the topics share.  Only this folder includes it. */
#pragma once

#include "tutor/problems/problem.h"
#include "tutor/question.h"

void pose_encode(const Problem *problem, Question *question);
void pose_verify(const Problem *problem, Question *question);
void pose_register(const Problem *problem, Question *question);
void pose_detect(const Problem *problem, Question *question);
void pose_checksum(const Problem *problem, Question *question);

/* The data's bits, after the hex or text that they were given as. */
void text_add_problem_data(Text *text, const Problem *problem);

/* How the division of these bits by the generator begins, as a hint. */
void hint_first_subtraction(Text *text, const Bits *dividend, const Generator *generator);

/* Adds the bits, and frees them. */
void text_take_bits(Text *text, Bits bits);
