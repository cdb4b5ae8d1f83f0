/* A wrong row can pass for a right one of another layout, and then a later row gets the blame. */
#pragma once

#include "tutor/grade/head.h"
#include "tutor/grade/right_rows.h"
#include "tutor/grade/verdict.h"

/*
 * Moves the blame to an earlier row if a small change there makes all of the working right, and
 * none does in the row that is blamed.  The rows end as they were.
 */
void blame_by_repair(Rows *rows, Head head, const Answers *answers, Grade *grade);
