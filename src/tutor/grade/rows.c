#include "tutor/grade/rows.h"

#include <stdlib.h>

#include "base/memory.h"
#include "core/owned_bits.h"

Row *rows_add(Rows *rows)
{
    rows->items = grow_array(rows->items, rows->count, &rows->capacity, sizeof *rows->items);
    return &rows->items[rows->count++];
}

bool is_called(const Row *row, Label label)
{
    return row->label == label || (row->label == LABEL_NONE && row->remark == label);
}

void row_free(Row *row)
{
    for (size_t field = 0; field < row->field_count; field++) {
        bits_free(&row->fields[field]);
    }
}

void rows_free(Rows *rows)
{
    for (size_t i = 0; i < rows->count; i++) {
        row_free(&rows->items[i]);
    }
    free(rows->items);
    *rows = (Rows){0};
}
