/* What the files of the practice screen share. */
#pragma once

#include "app/line_editor.h"
#include "app/screen.h"
#include "tutor/drill.h"

typedef struct {
    Drill *drill;
    LineEditor editor;
    Text reply; /* to the latest answer, or the latest hint */
    Role reply_role;
} Practice;

void draw_practice(Screen *screen, Area area);
