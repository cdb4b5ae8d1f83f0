/* A grade in words. */
#pragma once

#include "base/text.h"
#include "core/generator.h"
#include "tutor/grade/verdict.h"

/* The likely cause, and what to do. */
void grade_advise(Text *text, const Grade *grade);

/* The wrong row over the right one, with a mark at the first bit that differs; lines of text. */
void grade_show_rows(Text *text, const Grade *grade, const Generator *generator);
