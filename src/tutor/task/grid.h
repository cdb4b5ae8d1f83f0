/* A long division as a person writes it, row by row, whether it is right or wrong. */
#pragma once

#include "trace/timeline.h"
#include "tutor/grade/right_rows.h"

typedef enum {
    GRID_DIVIDEND,
    GRID_SUBTRACTED, /* the generator, or as many zeros */
    GRID_RESULT,     /* the XOR, and the bits that are brought down */
    GRID_REMAINDER,
    GRID_CODEWORD,
    GRID_VERDICT, /* one bit: 1 accepts the word */
} GridRowKind;

typedef struct {
    GridRowKind kind;
    Bits bits;
    size_t first; /* its column, counted along the dividend */
    bool moved;   /* by hand, so it is no longer lined up for the writer */
} GridRow;

/* TASK_NAIVE is a division alone, which ends with its remainder. */
typedef struct {
    Task task;
    Answers answers;
    GridRow *rows;
    size_t count;
    size_t capacity;
} Grid;

/* It refers to the timeline, whose model is plain, and starts with an empty dividend. */
Grid grid_new(const Timeline *timeline);
void grid_free(Grid *grid);

static inline size_t grid_row_end(const GridRow *row)
{
    return row->first + row->bits.length;
}

/* Takes over the bits. */
void grid_add_row(Grid *grid, GridRowKind kind, Bits bits, size_t first);

/* Keeps only the first `count` rows. */
void grid_cut(Grid *grid, size_t count);

/* What follows a row, going by what is written.  False after the last. */
bool grid_next_kind(const Grid *grid, size_t index, GridRowKind *kind);

/* Puts a row where it usually starts, going by the rows above it. */
void grid_line_up(Grid *grid, size_t index);

/* Moves a result to the right, if it was written without its leading zeros.  True if it was. */
bool grid_allow_for_zeros(Grid *grid, size_t index);
