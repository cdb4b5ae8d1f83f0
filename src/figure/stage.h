/* The stages around the two divisions, as rows of bits: augment, append and recover. */
#pragma once

#include "figure/ledger.h"
#include "trace/stepper.h"
#include "trace/timeline.h"

/* It refers to the timeline. */
Ledger stage_ledger(const Timeline *timeline, Position position);

void figure_stage(Figure *figure, const Timeline *timeline, Position position, int width,
                  int height);
