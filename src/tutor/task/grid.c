#include "tutor/task/grid.h"

#include <stdlib.h>

#include "base/array.h"
#include "base/memory.h"
#include "core/owned_bits.h"

Grid grid_new(const Timeline *timeline)
{
    Grid grid = {timeline->task, answers_for(&timeline->typed, &timeline->model.generator,
                                             timeline->task != TASK_SEND)};
    grid_add_row(&grid, GRID_DIVIDEND, bits_new(0), 0);
    return grid;
}

void grid_free(Grid *grid)
{
    grid_cut(grid, 0);
    free(grid->rows);
    answers_free(&grid->answers);
    *grid = (Grid){0};
}

void grid_add_row(Grid *grid, GridRowKind kind, Bits bits, size_t first)
{
    grid->rows = grow_array(grid->rows, grid->count, &grid->capacity, sizeof(GridRow));
    grid->rows[grid->count++] = (GridRow){kind, bits, first};
}

void grid_cut(Grid *grid, size_t count)
{
    for (; grid->count > count; grid->count--) {
        bits_free(&grid->rows[grid->count - 1].bits);
    }
}

static size_t first_one(const GridRow *row)
{
    return row->first + MIN(bits_next_one(&row->bits, 0), row->bits.length);
}

bool grid_next_kind(const Grid *grid, size_t index, GridRowKind *kind)
{
    const GridRow *row = &grid->rows[index];
    if (row->kind >= GRID_REMAINDER || row->kind == GRID_SUBTRACTED) {
        *kind = row->kind + 1;
        return row->kind == GRID_SUBTRACTED ||
               (row->kind == GRID_REMAINDER && grid->task == TASK_SEND);
    }
    const bool divided = grid_row_end(row) >= grid->rows[0].bits.length &&
                         grid_row_end(row) - first_one(row) < grid->answers.divisor.length;
    const GridRowKind closing = grid->task == TASK_RECEIVE ? GRID_VERDICT : GRID_REMAINDER;
    *kind = divided ? closing : GRID_SUBTRACTED;
    return true;
}

void grid_line_up(Grid *grid, size_t index)
{
    GridRow *row = &grid->rows[index];
    if (row->moved || (row->kind != GRID_SUBTRACTED && row->kind != GRID_RESULT)) {
        return;
    }
    const GridRow *above = row - 1;
    const bool zeros = row->bits.length > 0 && bits_significant(&row->bits) == 0;
    if (row->kind == GRID_RESULT) {
        row->first = above->first;
    } else if (zeros || bits_significant(&above->bits) == 0) {
        row->first = index > 1 ? grid->rows[index - 2].first + 1 : 0;
    } else {
        row->first = first_one(above);
    }
}

static bool written_bit(const GridRow *row, size_t column)
{
    return column >= row->first && column < grid_row_end(row) &&
           bits_get(&row->bits, column - row->first);
}

/* What the two rows above a result give in this column, or else what comes down to it. */
static bool bit_from_above(const Grid *grid, size_t index, size_t column)
{
    const GridRow *subtracted = &grid->rows[index - 1];
    return column >= grid_row_end(subtracted)
               ? written_bit(&grid->rows[0], column)
               : written_bit(subtracted - 1, column) != written_bit(subtracted, column);
}

static size_t count_differences(const Grid *grid, size_t index, size_t first)
{
    const Bits *bits = &grid->rows[index].bits;
    size_t count = 0;
    for (size_t i = 0; i < bits->length; i++) {
        count += bits_get(bits, i) != bit_from_above(grid, index, first + i);
    }
    return count;
}

/* A whole row that starts with 0 is left alone, since it may as well be a wrong XOR. */
bool grid_allow_for_zeros(Grid *grid, size_t index)
{
    GridRow *row = &grid->rows[index];
    const size_t length = grid->rows[0].bits.length;
    if (row->kind != GRID_RESULT || row->moved) {
        return false;
    }
    const size_t zeros = first_one(row) - row->first;
    size_t lead = row->first;
    while (lead < length && !bit_from_above(grid, index, lead)) {
        lead++;
    }
    const size_t first = lead - MIN(lead, zeros);
    const bool is_remainder =
        row->bits.length < grid->answers.divisor.length && first + row->bits.length == length;
    const bool moves =
        (zeros == 0 || is_remainder) && first > row->first && first + row->bits.length <= length &&
        count_differences(grid, index, first) < count_differences(grid, index, row->first);
    row->first = moves ? first : row->first;
    return moves;
}
