#include "view/xor/draw.h"

#include "base/array.h"
#include "story/xor.h"
#include "view/big.h"
#include "view/widgets.h"

enum {
    TRUTH_WIDTH = 17,
    ROOM_FOR_LARGE_DIGITS = 30,
    MOST_BIG_COLUMNS = 200
};

/* Where the columns in sight go. */
typedef struct {
    Area area;
    size_t first;
    size_t limit;
    size_t length;
    size_t done;  /* the index of the leftmost column that has been worked */
    size_t focus; /* the index of the current column, or BITS_NONE */
    int left;
    int pitch;
} Columns;

static Columns plan_columns(const XorState *state, Area area, int left, size_t room)
{
    const size_t length = state->subtraction.a.length;
    const size_t done = length - MIN(state->step, length);
    const size_t first = scroll_to(done, length, room);
    const bool in_column = state->step > 0 && state->step <= length;
    return (Columns){area,   first, MIN(first + room, length),
                     length, done,  in_column ? done : BITS_NONE,
                     left,   1};
}

static Columns plan_panel(const XorState *state, Area area)
{
    const int room = MAX(area.width - 4, 1);
    Columns columns = plan_columns(state, area, 3, (size_t)room);
    const int shown = (int)(columns.limit - columns.first);
    columns.pitch = MIN(MAX((room + 1) / shown, 1), 3);
    columns.left += (room - (shown - 1) * columns.pitch - 1) / 2;
    return columns;
}

static int place(const Columns *columns, size_t index)
{
    return columns->left + (int)(index - columns->first) * columns->pitch;
}

static void draw_number(const Columns *columns, int row, uint32_t sign, const Bits *bits, Role role)
{
    draw_glyph(columns->area, row, columns->left - 2 - (columns->first > 0), ROLE_PLAIN, sign);
    for (size_t i = columns->first; i < columns->limit; i++) {
        draw_glyph(columns->area, row, place(columns, i), role, bits_get(bits, i) ? '1' : '0');
    }
    if (columns->first > 0) {
        draw_glyph(columns->area, row, columns->left - 1, ROLE_DIM, U'…');
    }
    if (columns->limit < columns->length) {
        draw_glyph(columns->area, row, place(columns, columns->limit), ROLE_DIM, U'…');
    }
}

static void draw_rule(const Columns *columns, int row)
{
    const int width = place(columns, columns->limit - 1) + 1 - columns->left;
    draw_fill(area_part(columns->area, row, columns->left, 1, width), ROLE_PLAIN, U'─');
}

static void draw_answer(const Columns *columns, int row, const Bits *bits, Role role, bool hidden)
{
    for (size_t i = MAX(columns->first, columns->done); i < columns->limit; i++) {
        const uint32_t digit = bits_get(bits, i) ? '1' : '0';
        draw_glyph(columns->area, row, place(columns, i), focus_if(i == columns->focus, role),
                   hidden && i == columns->focus ? '?' : digit);
    }
}

/* Leaves room above for the borrows, and below for adding again. */
static int first_row(Area area)
{
    return area.height >= 8 ? MAX((area.height - 7) / 2, 1) : area.height >= 5;
}

static void draw_by_xor(const StoryContext *context, Area area)
{
    const XorState *state = context->state;
    const Subtraction *subtraction = &state->subtraction;
    const Columns columns = plan_panel(state, area);
    const bool undoing = state->step == subtraction_last_step(subtraction);
    const int row = undoing ? MIN(first_row(area), area.height - 7) : first_row(area);
    if (columns.focus != BITS_NONE) {
        draw_glyph(area, row - 1, place(&columns, columns.focus), ROLE_PLAIN, U'▼');
    }
    draw_number(&columns, row, ' ', &subtraction->a, ROLE_DATA);
    draw_number(&columns, row + 1, U'⊕', &subtraction->b, ROLE_GENERATOR);
    draw_rule(&columns, row + 2);
    draw_answer(&columns, row + 3, &subtraction->sum, ROLE_WORKING, context->hide_answer);
    if (undoing) {
        draw_number(&columns, row + 4, U'⊕', &subtraction->b, ROLE_GENERATOR);
        draw_rule(&columns, row + 5);
        draw_number(&columns, row + 6, ' ', &subtraction->a, focus_if(true, ROLE_DATA));
    }
}

static void draw_by_borrowing(const StoryContext *context, Area area)
{
    const XorState *state = context->state;
    const Subtraction *subtraction = &state->subtraction;
    Columns columns = plan_panel(state, area);
    const int row = first_row(area);
    columns.done += context->hide_answer;
    columns.focus = BITS_NONE;
    for (size_t i = columns.first; i < columns.limit; i++) {
        if (i + 1 >= columns.done && bits_get(&subtraction->borrows, i)) {
            draw_glyph(area, row - 1, place(&columns, i), ROLE_BAD, '1');
            draw_centred(area, row - 2, ROLE_DIM, "borrows");
        }
    }
    draw_number(&columns, row, ' ', &subtraction->a, ROLE_DATA);
    draw_number(&columns, row + 1, U'−', &subtraction->b, ROLE_GENERATOR);
    draw_rule(&columns, row + 2);
    draw_answer(&columns, row + 3, &subtraction->difference, ROLE_PLAIN, false);
    if (subtraction->negative && columns.done == 0) {
        draw_glyph(area, row - 1, columns.left - 2, ROLE_BAD, '1');
        draw_centred(area, row + 4 + (area.height > 8), ROLE_BAD, "✗ still owes a borrow");
    }
}

static void draw_truth_table(const StoryContext *context, Area area)
{
    const XorState *state = context->state;
    const size_t focus = plan_columns(state, area, 0, 1).focus;
    for (int line = 0; line < 4; line++) {
        const bool a = line >= 2;
        const bool b = line % 2 == 1;
        const bool used = focus != BITS_NONE && !context->hide_answer &&
                          bits_get(&state->subtraction.a, focus) == a &&
                          bits_get(&state->subtraction.b, focus) == b;
        draw_textf(area, first_row(area) + line, 0, used ? ROLE_TITLE : ROLE_DIM, "%s %d ⊕ %d = %d",
                   used ? "▸" : " ", a, b, a != b);
    }
}

void draw_xor(const StoryContext *context, Area area)
{
    const XorState *state = context->state;
    if (area.height > LEAST_FRAMED_HEIGHT) {
        const Phrase source =
            state->clock > 0
                ? phrase("The division's subtraction at bit %s", spell_number(state->clock).text)
                : phrase(state->typed ? "Two typed numbers" : "An example");
        draw_text(take_top(&area, 1), 0, 1, ROLE_DIM, source.text);
    }
    if (area.height >= ROOM_FOR_LARGE_DIGITS) {
        draw_big_xor(context, take_bottom(&area, area.height - 16));
    }
    const Area truth = take_right(&area, TRUTH_WIDTH);
    const bool stacked =
        (int)MIN(state->subtraction.a.length, MOST_BIG_COLUMNS) + 8 > area.width / 2 &&
        area.height >= 16;
    const Area first =
        stacked ? take_top(&area, area.height - 7) : take_left(&area, area.width / 2);
    draw_truth_table(context, draw_panel(truth, "Truth table"));
    draw_by_borrowing(context, stacked ? draw_frame(area, "Ordinary subtraction")
                                       : draw_panel(area, "Ordinary subtraction"));
    draw_by_xor(context, draw_panel(first, "XOR: subtraction modulo 2"));
}

void draw_big_xor(const StoryContext *context, Area area)
{
    const XorState *state = context->state;
    const Subtraction *subtraction = &state->subtraction;
    const bool undoing = state->step == subtraction_last_step(subtraction);
    Board board = board_new(3, 1 + (int)MIN(subtraction->a.length, MOST_BIG_COLUMNS));
    const Columns columns = plan_columns(state, board_area(&board), 1, MOST_BIG_COLUMNS);
    draw_number(&columns, 0, ' ', undoing ? &subtraction->sum : &subtraction->a,
                undoing ? ROLE_WORKING : ROLE_DATA);
    draw_number(&columns, 1, ' ', &subtraction->b, ROLE_GENERATOR);
    draw_glyph(columns.area, 1, 0, ROLE_PLAIN, U'⊕');
    draw_answer(&columns, 2, undoing ? &subtraction->a : &subtraction->sum,
                undoing ? ROLE_DATA : ROLE_WORKING, context->hide_answer);
    board.rule_below[1] = true;
    board.keep_column = place(&columns, columns.done);
    draw_board(area, &board);
}
