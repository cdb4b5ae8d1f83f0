/* A table of the register's states, in either form and with its cells in either order. */
#pragma once

#include "tutor/grade/right_rows.h"
#include "tutor/grade/verdict.h"

/* WORKING_EMPTY if the text has no such table; or, if it `needs_heading`, none with a heading. */
WorkingState grade_states(const char *text, size_t size, const Answers *answers, bool needs_heading,
                          Grade *grade);
