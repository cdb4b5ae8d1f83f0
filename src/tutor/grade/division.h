/* The rows of a working from its head on: the division, its answers, and the receiver's check. */
#pragma once

#include "tutor/grade/head.h"
#include "tutor/grade/right_rows.h"
#include "tutor/grade/verdict.h"

/* Marks the grade, which starts as {0}, at the first wrong row. */
void judge_rows(const Rows *rows, Head head, const Answers *answers, Grade *grade);
