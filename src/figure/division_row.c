#include "figure/division_row.h"

#include "base/array.h"
#include "notation/spell.h"

static size_t sight_limit(const Pen *pen)
{
    return pen->layout->first_column + pen->layout->column_count;
}

size_t pen_first(const Pen *pen, size_t column)
{
    return MAX(column, pen->layout->first_column);
}

size_t pen_limit(const Pen *pen, size_t limit)
{
    return MIN(limit, sight_limit(pen));
}

int pen_place(const Pen *pen, size_t column)
{
    return pen->margin + (int)(column - pen->layout->first_column) * pen->pitch;
}

static void note_use(Pen *pen, int start, int end)
{
    pen->start = pen->start < 0 ? start : pen->start;
    pen->end = end;
}

void pen_digit(Pen *pen, size_t column, char digit, Role role)
{
    const int place = pen_place(pen, column);
    if (!pen->layout->style.terms) {
        figure_digit(pen->figure, pen->row, place, role, digit);
        note_use(pen, place, place + 1);
        return;
    }
    if (digit == '0') {
        return;
    }
    if (pen->start >= 0) {
        figure_text(pen->figure, pen->row, place - 2, role_without_focus(role), "+");
    }
    const size_t power = pen->layout->moment.trace->input.length - 1 - column;
    const Phrase term = digit == '?' ? phrase("?") : spell_term(power);
    note_use(pen, place, figure_text(pen->figure, pen->row, place, role, term.text));
}

void pen_end_row(Pen *pen, size_t first, size_t limit, const char *label)
{
    const DivisionLayout *layout = pen->layout;
    const size_t shown_limit = pen_limit(pen, limit);
    const bool in_sight = pen_first(pen, first) < shown_limit;
    int end = in_sight ? pen_place(pen, shown_limit) - (layout->style.terms ? 3 : 0) : pen->margin;
    if (pen->start < 0 && in_sight) {
        figure_text(pen->figure, pen->row, pen_place(pen, shown_limit - 1), ROLE_DIM, "0");
    }
    if (in_sight && layout->moment.live && first < layout->first_column) {
        figure_text(pen->figure, pen->row, pen->margin - 1, ROLE_DIM, "…");
    }
    if (in_sight && layout->moment.live && limit > shown_limit) {
        end = figure_text(pen->figure, pen->row, end, ROLE_DIM, "…") - 1;
    }
    if (label && layout->labels) {
        figure_text(pen->figure, pen->row, end + 2, ROLE_DIM, label);
    }
    pen->row++;
    pen->start = -1;
}
