/* The parts of the Generator view's screen. */
#pragma once

#include "view/generator/state.h"

/* The value of an item before ITEM_GUARANTEES. */
void text_add_item(Text *text, const Anatomy *anatomy, unsigned item);
const char *item_label(unsigned item);

/* Marks a line if it is the selected item's, and returns the rest of the line. */
Area draw_item_line(const GeneratorReport *report, Area area, int row, unsigned item);

/* The rows that the profile wants, with its heading. */
int profile_height(const GeneratorReport *report);
void draw_profile(const GeneratorReport *report, Area area);

/* For the View table. */
void report_draw(const ViewContext *context, Area area);
void report_narrate(const ViewContext *context, Text *sentence);
