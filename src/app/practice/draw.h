/* The practice screen, drawn. */
#pragma once

#include "app/scene/scratch_paper.h"
#include "tutor/drill.h"

typedef struct {
    Drill *drill;
    AnswerField field;
    ScratchPaper paper;
    Text outcome; /* once the question is over: the praise, or the solution */
    bool solved;
} Practice;

void draw_practice(Screen *screen, Area area);
