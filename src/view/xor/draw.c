#include "view/xor/draw.h"

#include "render/raster.h"
#include "story/xor.h"
#include "view/big.h"
#include "view/widgets.h"

enum {
    TRUTH_WIDTH = 17,
    ROOM_FOR_LARGE_DIGITS = 30,
    MOST_BIG_COLUMNS = 200
};

static Span columns_in_sight(const XorState *state, size_t room)
{
    const size_t first = scroll_to(xor_first_done(state), state->subtraction.a.length, room);
    return (Span){first, MIN(first + room, state->subtraction.a.length)};
}

static BitColumns plan_panel(const XorState *state, Area area)
{
    const int room = MAX(area.width - 4, 1);
    const Span shown = columns_in_sight(state, (size_t)room);
    const int count = (int)(shown.limit - shown.first);
    const int pitch = MIN(MAX((room + 1) / count, 1), 3);
    return (BitColumns){shown, 3 + (room - (count - 1) * pitch - 1) / 2, pitch, .marks_cuts = true};
}

/* The second number of a sum, with its sign and the rule under it. */
static void draw_second(Area area, int row, uint32_t sign, const Bits *bits,
                        const BitColumns *columns)
{
    const int width = bit_place(columns, columns->shown.limit - 1) + 1 - columns->left;
    draw_glyph(area, row, columns->left - 2 - (columns->shown.first > 0), ROLE_PLAIN, sign);
    draw_bit_row(area, row, row_of_bits(bits, 0, ROLE_GENERATOR), columns);
    draw_fill(area_part(area, row + 1, columns->left, 1, width), ROLE_PLAIN, U'─');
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
    const BitColumns columns = plan_panel(state, area);
    const Span current = xor_current_column(state);
    const bool undoing = state->step == subtraction_last_step(subtraction);
    const int row = undoing ? MIN(first_row(area), area.height - 7) : first_row(area);
    if (current.first < current.limit) {
        draw_glyph(area, row - 1, bit_place(&columns, current.first), ROLE_PLAIN, U'▼');
    }
    draw_bit_row(area, row, row_of_bits(&subtraction->a, 0, ROLE_DATA), &columns);
    draw_second(area, row + 1, U'⊕', &subtraction->b, &columns);
    draw_bit_row(area, row + 3, xor_result_row(context), &columns);
    if (undoing) {
        draw_second(area, row + 4, U'⊕', &subtraction->b, &columns);
        draw_bit_row(area, row + 6, row_of_bits(&subtraction->a, 0, focus_if(true, ROLE_DATA)),
                     &columns);
    }
}

static void draw_by_borrowing(const StoryContext *context, Area area)
{
    const XorState *state = context->state;
    const Subtraction *subtraction = &state->subtraction;
    const BitColumns columns = plan_panel(state, area);
    const int row = first_row(area);
    BitRow difference = row_of_bits(&subtraction->difference, 0, ROLE_PLAIN);
    difference.span.first = xor_first_done(state) + context->hide_answer;
    for (size_t i = columns.shown.first; i < columns.shown.limit; i++) {
        if (i + 1 >= difference.span.first && bits_get(&subtraction->borrows, i)) {
            draw_glyph(area, row - 1, bit_place(&columns, i), ROLE_BAD, '1');
            draw_centred(area, row - 2, ROLE_DIM, "borrows");
        }
    }
    draw_bit_row(area, row, row_of_bits(&subtraction->a, 0, ROLE_DATA), &columns);
    draw_second(area, row + 1, U'−', &subtraction->b, &columns);
    draw_bit_row(area, row + 3, difference, &columns);
    if (subtraction->negative && difference.span.first == 0) {
        draw_glyph(area, row - 1, columns.left - 2, ROLE_BAD, '1');
        draw_centred(area, row + 4 + (area.height > 8), ROLE_BAD, "✗ still owes a borrow");
    }
}

static void draw_truth_table(const StoryContext *context, Area area)
{
    const XorState *state = context->state;
    const Span current = xor_current_column(state);
    for (int line = 0; line < 4; line++) {
        const bool a = line >= 2;
        const bool b = line % 2 == 1;
        const bool used = current.first < current.limit && !context->hide_answer &&
                          bits_get(&state->subtraction.a, current.first) == a &&
                          bits_get(&state->subtraction.b, current.first) == b;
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
    const BitRow first = row_of_bits(&subtraction->a, 0, ROLE_DATA);
    board.columns = (BitColumns){columns_in_sight(state, MOST_BIG_COLUMNS), 1, 1};
    board_put(&board, 0, NULL, undoing ? row_of_bits(&subtraction->sum, 0, ROLE_WORKING) : first);
    board_put(&board, 1, NULL, row_of_bits(&subtraction->b, 0, ROLE_GENERATOR));
    board_put(&board, 2, NULL, undoing ? first : xor_result_row(context));
    draw_glyph(board_area(&board), 1, 0, ROLE_PLAIN, U'⊕');
    board.rule_below[1] = true;
    board.keep_column = bit_place(&board.columns, xor_first_done(state));
    draw_board(area, &board);
}
