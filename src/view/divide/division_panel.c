#include "view/divide/division_panel.h"

#include "base/array.h"
#include "base/phrase.h"
#include "render/raster.h"
#include "view/big.h"

enum {
    HEAD_ROWS = 3,
    BLOCK_ROWS = 3,
    ROOM_FOR_LARGE_DIGITS = 16,
    SPARE_COLUMNS = 6, /* beside the bits being divided */
    LABEL_WIDTH = DIVISION_LABEL_WIDTH - 1
};

static int width_for(const DivisionLayout *layout, size_t columns)
{
    return division_margin(layout) + (int)columns * division_pitch(layout) + LABEL_WIDTH;
}

static size_t step_columns(const DivisionLayout *layout)
{
    const Trace *trace = layout->moment.trace;
    const size_t spare = layout->style.terms ? 1 : SPARE_COLUMNS;
    return MIN(trace->input.length, trace->generator.degree + 1 + spare);
}

int division_full_width(const Moment *moment, DivisionStyle style)
{
    const DivisionLayout layout = division_layout(*moment, style);
    return width_for(&layout, moment->trace->input.length) + 1;
}

int division_least_width(const Moment *moment, DivisionStyle style)
{
    const DivisionLayout layout = division_layout(*moment, style);
    return width_for(&layout, step_columns(&layout));
}

/* The columns move in strides, so that the picture holds still for several steps. */
static void choose_columns(DivisionLayout *layout, int width)
{
    const Moment *moment = &layout->moment;
    const size_t length = moment->trace->input.length;
    const size_t window = moment->trace->generator.degree + 1;
    layout->short_divisor = width_for(layout, step_columns(layout)) > width;
    layout->labels = width_for(layout, step_columns(layout)) <= width;
    const int room = width - division_margin(layout) - (layout->labels ? LABEL_WIDTH : 1);
    const size_t count = MIN((size_t)MAX(room / division_pitch(layout), 1), length);
    const size_t start = moment->bit - MIN(moment->bit, window);
    size_t first = 0;
    if (count >= window) {
        const size_t stride = (count - window) / 2 + 1;
        const size_t overshoot = moment->bit - MIN(moment->bit, count);
        first = MIN((overshoot + stride - 1) / stride * stride, length - count);
    } else {
        /* Not even one row fits: show the end of it where this phase acts. */
        const bool at_front = moment->phase == PHASE_DECIDE && moment->bit >= window;
        first = at_front ? start : moment->bit - MIN(moment->bit, count);
    }
    layout->first_column = first;
    layout->column_count = count;
}

/* As many of the latest blocks as fit, and start within sight. */
static void choose_blocks(DivisionLayout *layout, int rows)
{
    const Moment *moment = &layout->moment;
    const size_t window = moment->trace->generator.degree + 1;
    layout->first_clock = moment->bit + 1;
    for (int used = HEAD_ROWS + 1;; used += BLOCK_ROWS) {
        const size_t block = division_previous_block(layout, layout->first_clock);
        if (block == 0) {
            layout->first_clock = 1;
            return;
        }
        /* The very first block needs no row of its own above it, and no line about earlier ones. */
        const int needed = division_previous_block(layout, block) == 0 ? 2 : BLOCK_ROWS + 1;
        if (block != moment->bit &&
            (used + needed > rows || block < layout->first_column + window)) {
            return;
        }
        layout->first_clock = block;
    }
}

static void draw_ruler(Area area, const DivisionLayout *layout)
{
    const int pitch = division_pitch(layout);
    const size_t spacing = layout->moment.trace->input.length < 10000 ? 8 : 16;
    for (size_t i = 0; i < layout->column_count; i++) {
        const size_t column = layout->first_column + i;
        const Phrase mark = phrase("╷%s", spell_number(column + 1).text);
        const int place = division_margin(layout) + (int)i * pitch;
        if (column % spacing == 0 && place + measure_text(area, mark.text) <= area.width) {
            draw_text(area, 0, place, ROLE_DIM, mark.text);
        }
    }
}

void draw_division(Area area, const Moment *moment, DivisionStyle style)
{
    DivisionLayout layout = division_layout(*moment, style);
    const size_t length = moment->trace->input.length;
    const size_t blocks = style.zero_rows ? length : trace_subtractions(moment->trace, length);
    const int spare = area.height - HEAD_ROWS - 2 - BLOCK_ROWS * (int)blocks;
    if (spare >= ROOM_FOR_LARGE_DIGITS &&
        4 * ((int)moment->trace->generator.degree + 2) <= area.width) {
        draw_big_division(take_bottom(&area, spare), moment);
    }
    choose_columns(&layout, area.width);
    if (layout.column_count < moment->trace->input.length && area.height >= 9 && !style.terms) {
        draw_ruler(take_top(&area, 1), &layout);
    }
    choose_blocks(&layout, area.height);
    Figure figure = {0};
    figure_division(&figure, &layout);
    /* In a very low area the head keeps what it can, and the current step keeps the rest. */
    const int excess = figure.height - area.height;
    if (excess > 0 && area.height >= HEAD_ROWS + BLOCK_ROWS) {
        const bool whole_head = area.height > HEAD_ROWS + BLOCK_ROWS;
        draw_figure(take_top(&area, 1 + whole_head), 0, 0, &figure);
        draw_figure(take_top(&area, 1), -2, 0, &figure);
    }
    draw_figure(area, MIN(area.height - figure.height, 0), 0, &figure);
    figure_free(&figure);
}

static void put_big_bits(Board *board, int row, Reg value, unsigned width, Role role, bool unknown)
{
    for (unsigned power = 0; power < width; power++) {
        const uint32_t digit = reg_bit(value, power) ? '1' : '0';
        draw_glyph(board_area(board), row, board->canvas.width - 1 - (int)power, role,
                   unknown ? '?' : digit);
    }
}

static void put_big_step(Board *board, const Moment *moment)
{
    const Area area = board_area(board);
    const Generator *generator = &moment->trace->generator;
    const unsigned degree = generator->degree;
    const Step step = trace_step(moment->trace, moment->bit);
    const bool bringing = moment->phase == PHASE_BRING;
    put_big_bits(board, 0, step.shifted, degree, ROLE_WORKING, false);
    draw_glyph(area, 0, 1, focus_if(moment->phase == PHASE_DECIDE, ROLE_WORKING),
               step.out ? '1' : '0');
    draw_glyph(area, 0, area.width - 1,
               focus_if(bringing, moment_input_role(moment, moment->bit - 1)), step.in ? '1' : '0');
    board->keep_column = bringing ? area.width : 0;
    if (bringing) {
        return;
    }
    const bool undecided = moment->phase == PHASE_DECIDE && moment->hide_answer;
    const Role role = step.quotient && !undecided ? ROLE_GENERATOR : ROLE_DIM;
    const uint32_t leading = step.quotient ? '1' : '0';
    draw_glyph(area, 1, 0, ROLE_PLAIN, U'⊕');
    draw_glyph(area, 1, 1, role, undecided ? '?' : leading);
    put_big_bits(board, 1, step.quotient ? generator->taps : (Reg){0}, degree, role, undecided);
    board->rule_below[1] = true;
    if (moment->phase == PHASE_SUBTRACT) {
        draw_glyph(area, 2, 1, ROLE_DIM, '0');
        put_big_bits(board, 2, step.after, degree, focus_if(true, ROLE_WORKING),
                     moment->hide_answer);
    }
}

void draw_big_division(Area area, const Moment *moment)
{
    const Generator *generator = &moment->trace->generator;
    const unsigned degree = generator->degree;
    Board board = board_new(3, (int)degree + 2);
    if (moment->phase == PHASE_RESULT) {
        put_big_bits(&board, 2, moment->trace->end, degree, ROLE_REMAINDER, false);
    } else if (moment->bit > degree) {
        put_big_step(&board, moment);
    } else {
        put_big_bits(&board, 0, trace_cells(moment->trace, moment->bit), (unsigned)moment->bit,
                     ROLE_WORKING, false);
        draw_glyph(board_area(&board), 1, 1, ROLE_GENERATOR, '1');
        put_big_bits(&board, 1, generator->taps, degree, ROLE_GENERATOR, false);
        board.keep_column = board.canvas.width;
        board.labels[1] = moment->phase == PHASE_START ? "generator" : NULL;
    }
    draw_board(area, &board);
}
