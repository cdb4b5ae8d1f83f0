/* The Divide view: the long division beside the shift register, through all five stages. */
#include "base/array.h"
#include "narration/timeline.h"
#include "render/working.h"
#include "tutor/step_questions.h"
#include "view/divide/division_panel.h"
#include "view/divide/stage_panel.h"
#include "view/register/panel.h"
#include "view/timeline_view.h"
#include "view/widgets.h"

enum {
    TOGGLE_ZERO_ROWS,
    TOGGLE_TERMS,
    TOGGLE_REGISTER
};

enum {
    BORDERS = 4,             /* the columns that a panel's frame and margins take */
    LEAST_DIVISION_ROWS = 8, /* the head, a line about earlier rows, and one subtraction */
};

static const Binding keys[] = {
    {{'z'}, TOGGLE_ZERO_ROWS, "show or skip the rows that subtract zero"},
    {{'m'}, TOGGLE_TERMS, "write bits or polynomial terms"},
    {{'r'}, TOGGLE_REGISTER, "hide or show the register"},
    {{0}},
};

static DivisionStyle style_of(const Subject *subject)
{
    return (DivisionStyle){.zero_rows = subject->options.zero_rows,
                           .terms = subject->options.terms};
}

/* Beside the division if both fit, or else below it, or else nowhere. */
static Area take_register_area(Area *area, const Moment *moment, DivisionStyle style)
{
    const int degree = (int)moment->trace->generator.degree;
    const int boxed = 6 * degree + 3 * (int)reg_weight(moment->trace->generator.taps) + 9;
    const int packed = MAX(2 * degree + 10, 27);
    const int least = division_least_width(moment, style) + BORDERS;
    const int full = division_full_width(moment, style) + BORDERS;
    const int wanted = MAX(boxed, 34) + BORDERS;
    if (area->width - wanted >= least) {
        return take_right(area, MAX(wanted, MIN(area->width - full, area->width / 2)));
    }
    const int rows = packed_register_height(moment->trace, area->width - BORDERS) + 2;
    if (area->height - rows >= LEAST_DIVISION_ROWS + 2) {
        return take_bottom(area, MAX(rows, MIN(area->height * 2 / 5, area->height - 20)));
    }
    const int spare = area->width - least;
    return take_right(area, spare >= packed + 2 ? MIN(spare, area->width / 2) : 0);
}

static const char *division_title(const Subject *subject)
{
    if (subject->position.stage == STAGE_VERIFY) {
        if (subject->position.phase != PHASE_RESULT) {
            return "Receiver's division";
        }
        return subject->timeline.accepted ? "Receiver: ✓ accepted" : "Receiver: ✗ rejected";
    }
    if (subject->timeline.task == TASK_NAIVE) {
        return "Division without augmentation";
    }
    return model_is_plain(&subject->timeline.model) ? "Long division" : "What this model divides";
}

static void draw(const ViewContext *context, Area area)
{
    const Subject *subject = context->subject;
    draw_timeline_bar(context, &area);
    if (!stage_divides(subject->position.stage)) {
        draw_stage_panel(context, area);
        return;
    }
    const Moment moment = timeline_moment(context, FORM_AUGMENTED);
    const bool framed = area.height >= LEAST_DIVISION_ROWS + 2;
    if (!subject->options.hide_register) {
        const Area beside = take_register_area(&area, &moment, style_of(subject));
        /* The high end stays on the left here, as the division's rows have it. */
        if (beside.width > 0) {
            draw_register(framed ? draw_frame(beside, "Shift register") : beside, &moment, false,
                          false);
        }
    }
    draw_division(framed ? draw_frame(area, division_title(subject))
                         : area_part(area, 0, 1, area.height, area.width - 1),
                  &moment, style_of(subject));
}

static void draw_big(const ViewContext *context, Area area)
{
    const Subject *subject = context->subject;
    if (!stage_divides(subject->position.stage)) {
        draw_big_stage(context, area);
        return;
    }
    const Moment moment = timeline_moment(context, FORM_AUGMENTED);
    Area rest = area;
    if (!subject->options.hide_register &&
        draw_big_circuit(take_right(&rest, area.width / 2 - 2), &moment, false)) {
        area = rest;
    }
    draw_big_division(area, &moment);
}

static void narrate(const ViewContext *context, Text *sentence)
{
    const Subject *subject = context->subject;
    const Wording wording = {subject->options.terms && !subject->options.big,
                             !subject->options.hide_register};
    narrate_division(sentence, &subject->timeline, subject->position, wording);
    narrate_invitation(context, sentence);
}

static bool write_working(const ViewContext *context, Document *document)
{
    const Subject *subject = context->subject;
    if (!stage_divides(subject->position.stage)) {
        write_stage(document, &subject->timeline, subject->position);
        return true;
    }
    const Moment moment = timeline_moment(context, FORM_AUGMENTED);
    write_division(document, &moment, style_of(subject));
    if (!subject->options.hide_register) {
        write_register(document, &moment, false);
    }
    return true;
}

static bool move(ViewContext *context, Move move)
{
    Subject *subject = context->subject;
    return position_move(&subject->timeline, PACE_DIVISION, move, &subject->position);
}

static void act(ViewContext *context, int action)
{
    Options *options = &context->subject->options;
    bool *const switches[] = {&options->zero_rows, &options->terms, &options->hide_register};
    *switches[action] = !*switches[action];
}

static bool ask(const ViewContext *context, Question *question)
{
    const Subject *subject = context->subject;
    const Position position = subject->position;
    if (!ask_division(&subject->timeline, position, question)) {
        return false;
    }
    if (subject->options.terms) {
        question->lowest_power = stage_bits(&subject->timeline, position.stage) - position.bit;
    }
    return true;
}

const View divide_view = {
    .name = "divide",
    .title = "Divide",
    .draw = draw,
    .narrate = narrate,
    .draw_big = draw_big,
    .write = write_working,
    .move = move,
    .place_name = "bit",
    .last_place = timeline_last_place,
    .go_to = timeline_go_to,
    .keys = keys,
    .act = act,
    .ask = ask,
    .configure = timeline_configure,
};
