#include "figure/figure.h"

#include <assert.h>
#include <stdlib.h>

#include "base/array.h"
#include "base/memory.h"
#include "base/utf8.h"

void figure_add(Figure *figure, Part part)
{
    part.height = MAX(part.height, 1);
    part.width = MAX(part.width, 1);
    figure->parts = grow_array(figure->parts, figure->count, &figure->capacity, sizeof part);
    figure->parts[figure->count++] = part;
    figure->height = MAX(figure->height, part.row + part.height);
    figure->width = MAX(figure->width, part.column + part.width);
}

int figure_text(Figure *figure, int row, int column, Role role, const char *text)
{
    const int width = utf8_columns(text);
    if (width > 0) {
        figure_add(figure, (Part){PART_TEXT, role, row, column, 1, width,
                                  .text_at = figure->strings.length});
        text_add(&figure->strings, text);
        text_add_char(&figure->strings, '\0');
    }
    return column + width;
}

void figure_text_right(Figure *figure, int row, int end, Role role, const char *text)
{
    figure_text(figure, row, end - utf8_columns(text), role, text);
}

void figure_refer(Figure *figure, ReferentKind kind, size_t index)
{
    assert(figure->parts);
    figure->parts[figure->count - 1].referent = (Referent){kind, index};
}

void figure_refer_from(Figure *figure, size_t first, Referent referent)
{
    for (size_t i = first; i < figure->count; i++) {
        figure->parts[i].referent = referent;
        figure->parts[i].is_run = false;
    }
}

void figure_digit(Figure *figure, int row, int column, Role role, char digit, Referent referent)
{
    Part *last = figure->count > 0 ? &figure->parts[figure->count - 1] : NULL;
    if (!last || !last->is_run || last->role != role || last->row != row ||
        last->column + last->width != column || last->referent.kind != referent.kind ||
        last->referent.index + (size_t)last->width != referent.index) {
        figure_text(figure, row, column, role, (const char[]){digit, '\0'});
        figure_refer(figure, referent.kind, referent.index);
        figure->parts[figure->count - 1].is_run = true;
        return;
    }
    figure->strings.chars[figure->strings.length - 1] = digit;
    text_add_char(&figure->strings, '\0');
    last->width++;
    figure->width = MAX(figure->width, column + 1);
}

void figure_rule(Figure *figure, int row, int column, int width, Role role)
{
    if (width > 0) {
        figure_add(figure, (Part){PART_RULE, role, row, column, 1, width});
    }
}

void figure_wire(Figure *figure, int row, int column, int to_row, int to_column, Role role)
{
    if (row != to_row || column != to_column) {
        figure_add(figure, (Part){PART_WIRE, role, MIN(row, to_row), MIN(column, to_column),
                                  abs(to_row - row) + 1, abs(to_column - column) + 1});
    }
}

void figure_mirror(Figure *figure)
{
    for (size_t i = 0; i < figure->count; i++) {
        Part *part = &figure->parts[i];
        part->column = figure->width - part->column - part->width;
        if (part->direction == TO_LEFT || part->direction == TO_RIGHT) {
            part->direction = part->direction == TO_LEFT ? TO_RIGHT : TO_LEFT;
        }
    }
}

void figure_free(Figure *figure)
{
    free(figure->parts);
    text_free(&figure->strings);
    *figure = (Figure){0};
}
