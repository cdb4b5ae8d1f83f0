/* A long division in polynomial terms. */
#pragma once

#include "tutor/grade/right_rows.h"
#include "tutor/grade/verdict.h"

enum {
    MOST_DIVIDEND_TERMS = 4096
};

/* WORKING_EMPTY if the text is not such a division, or the dividend has more bits than that. */
WorkingState grade_terms(const char *text, size_t size, const Answers *answers, Grade *grade);
