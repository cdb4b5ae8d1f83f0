#include "tutor/grade/rows.h"

#include <stdlib.h>

#include "base/array.h"
#include "base/memory.h"
#include "core/owned_bits.h"
#include "tutor/grade/lines.h"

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

Label label_of(const char *word)
{
    static const char *const names[] = {
        [LABEL_QUOTIENT] = "quotient q",           [LABEL_DIVIDEND] = "dividend augmented",
        [LABEL_GENERATOR] = "generator divisor g", [LABEL_REMAINDER] = "remainder rem r syndrome",
        [LABEL_CRC] = "crc fcs checksum",          [LABEL_CODEWORD] = "codeword transmitted",
    };
    for (size_t label = LABEL_QUOTIENT; label < COUNT_OF(names); label++) {
        if (is_word(word, names[label])) {
            return (Label)label;
        }
    }
    return LABEL_OTHER;
}
