/* The Register view: the circuit at full size, in either form or both. */
#include "story/division.h"
#include "view/big.h"
#include "view/divide/stage_panel.h"
#include "view/overview.h"
#include "view/register/panel.h"
#include "view/view.h"
#include "view/widgets.h"

static const Binding keys[] = {
    {{'m'}, 0, "mirror the circuit: put its high end on the other side"},
    {{0}},
};

static void draw_form(const StoryContext *context, Area area, Form form, bool framed)
{
    const bool turned = subject_high_end_right(context->subject);
    const Phrase title = phrase("%s form%s", form == FORM_DIRECT ? "Direct" : "Augmented",
                                turned ? ", shifting right" : "");
    const Moment moment = timeline_moment(context, form);
    draw_register(framed ? draw_frame(area, title.text) : draw_panel(area, title.text), &moment,
                  turned, true);
}

static void draw_both(const StoryContext *context, Area area)
{
    const Trace *trace = timeline_moment(context, FORM_DIRECT).trace;
    const int half_width = area.width / 2;
    const bool side_by_side = (int)trace->generator.degree * 9 + 11 <= half_width ||
                              area.height / 2 < packed_register_height(trace, area.width - 4);
    const Area first =
        side_by_side ? take_left(&area, half_width) : take_top(&area, area.height / 2);
    const bool framed = first.height >= packed_register_height(trace, first.width - 4) + 2;
    draw_form(context, first, FORM_AUGMENTED, framed);
    draw_form(context, area, FORM_DIRECT, framed);
}

static void draw(const StoryContext *context, Area area)
{
    const Subject *subject = context->subject;
    draw_timeline_bar(context, &area);
    if (!stage_divides(subject->position.stage)) {
        const int needed =
            packed_register_height(&subject->timeline.receiver.direct, area.width - 4);
        const bool both_fit =
            subject->options.forms != SHOW_BOTH && area.height >= 9 + MAX(needed + 2, 7);
        draw_stage_panel(context, both_fit ? take_top(&area, 9) : area);
        if (both_fit) {
            draw_form(context, area, leading_form(subject), true);
        }
    } else if (subject->options.forms == SHOW_BOTH) {
        draw_both(context, area);
    } else {
        draw_form(context, area, leading_form(subject), false);
    }
}

/* A register too wide for a large circuit: just its cells, in rows. */
static void draw_big_cells(Area area, const Moment *moment, bool turned)
{
    const int degree = (int)moment->trace->generator.degree;
    const int per_row = MAX(MIN(degree, 16), (degree + 3) / 4);
    const Reg cells = trace_cells(moment->trace, moment_clocks(moment));
    Board board = board_new((degree + per_row - 1) / per_row, per_row);
    BitRow row = row_of_reg(turned ? reg_reflect(cells, (unsigned)degree) : cells, (unsigned)degree,
                            0, moment_cell_role(moment));
    const size_t top = turned ? (size_t)degree - 1 : 0;
    row.focus = (Span){top, top + moment_before_clock(moment)};
    row.hidden = moment_hides_cells(moment) ? row.span : (Span){0};
    for (int line = 0; line < board.canvas.height; line++) {
        board_put(&board, line, line == 0 ? "cells" : NULL, row);
        board.columns.shown =
            (Span){board.columns.shown.limit, board.columns.shown.limit + (size_t)per_row};
    }
    draw_board(area, &board);
}

static void draw_big_form(const StoryContext *context, Area area, Form form)
{
    const Moment moment = timeline_moment(context, form);
    if (!draw_big_circuit(area, &moment, subject_high_end_right(context->subject))) {
        draw_big_cells(area, &moment, subject_high_end_right(context->subject));
    }
}

/* The input and the feedback, which are too small to read on the circuit's wires. */
static void draw_big_wires(Area area, const Moment *moment)
{
    if (!position_has_step((Position){STAGE_DIVIDE, moment->bit, moment->phase})) {
        return;
    }
    const Step step = trace_step(moment->trace, moment->bit);
    const bool pending = moment_before_clock(moment) || moment->hide_answer;
    Board feedback = board_new(1, 1);
    const uint32_t digit = step.quotient ? '1' : '0';
    draw_glyph(board_area(&feedback), 0, 0, pending ? ROLE_LIVE : ROLE_DIM,
               moment->hide_answer ? '?' : digit);
    feedback.labels[0] = pending ? "feedback    " : "was fed back";
    draw_board(take_left(&area, area.width / 2), &feedback);
    Board input = board_new(1, 1);
    draw_glyph(board_area(&input), 0, 0,
               pending ? moment_input_role(moment, moment->bit - 1) : ROLE_DIM,
               step.in ? '1' : '0');
    input.labels[0] = pending ? "input  " : "went in";
    draw_board(area, &input);
}

static void draw_big(const StoryContext *context, Area area)
{
    const Subject *subject = context->subject;
    if (!stage_divides(subject->position.stage)) {
        draw_timeline_bar(context, &area);
        draw_big_stage(context, area);
        return;
    }
    const Moment moment = timeline_moment(context, leading_form(subject));
    draw_register_overview(&area, &moment);
    if (subject->options.forms == SHOW_BOTH) {
        draw_big_form(context, take_top(&area, area.height / 2), FORM_AUGMENTED);
        draw_big_form(context, area, FORM_DIRECT);
    } else {
        draw_big_wires(take_bottom(&area, area.height / 3), &moment);
        draw_big_form(context, area, leading_form(subject));
    }
}

static void mirror(StoryContext *context, int action)
{
    (void)action;
    context->subject->options.high_end =
        subject_high_end_right(context->subject) ? END_LEFT : END_RIGHT;
}

const View register_view = {
    .story = &register_story,
    .title = "Register",
    .draw = draw,
    .draw_big = draw_big,
    .invite = narrate_invitation,
    .click = click_timeline,
    .options = "form",
    .keys = keys,
    .act = mirror,
};
