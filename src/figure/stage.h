/* The stages around the two divisions, as rows of bits: augment, append and recover. */
#pragma once

#include "figure/ledger.h"
#include "trace/stepper.h"
#include "trace/timeline.h"

/* A ledger and the bit strings that only it needs.  End it with stage_rows_free. */
typedef struct {
    Ledger ledger;
    Bits scratch[4];
} StageRows;

void stage_rows(StageRows *rows, const Timeline *timeline, Position position);
void stage_rows_free(StageRows *rows);

void figure_stage(Figure *figure, const Timeline *timeline, Position position, int width,
                  int height);
