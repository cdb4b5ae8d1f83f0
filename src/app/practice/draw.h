/* The practice screen, drawn. */
#pragma once

#include "app/answer_field.h"
#include "app/screen.h"
#include "tutor/drill.h"

typedef struct {
    Drill *drill;
    AnswerField field;
    Text outcome; /* once the question is over: the praise, or the solution */
    bool solved;
} Practice;

void draw_practice(Screen *screen, Area area);
