/* The Divide view: the long division beside the shift register, through all five stages. */
#include "story/division.h"
#include "view/divide/division_panel.h"
#include "view/divide/projected.h"
#include "view/divide/stage_panel.h"
#include "view/register/panel.h"
#include "view/view.h"
#include "view/widgets.h"

enum {
    BORDERS = 4,             /* the columns that a panel's frame and margins take */
    LEAST_DIVISION_ROWS = 8, /* the head, a line about earlier rows, and one subtraction */
};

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
    if (subject->timeline.task == TASK_NAIVE && !subject->options.dividend) {
        return "Division without augmentation";
    }
    return model_is_plain(&subject->timeline.model) ? "Long division" : "What this model divides";
}

static void draw(const StoryContext *context, Area area)
{
    const Subject *subject = context->subject;
    if (!subject->options.dividend) {
        draw_timeline_bar(context, &area);
    }
    if (!stage_divides(subject->position.stage)) {
        draw_stage_panel(context, area);
        return;
    }
    const Moment moment = timeline_moment(context, FORM_AUGMENTED);
    const bool framed = area.height >= LEAST_DIVISION_ROWS + 2;
    if (!subject->options.hide_register) {
        const Area beside = take_register_area(&area, &moment, division_style(subject));
        /* The cells are in the order in which bits are written, whatever the model. */
        if (beside.width > 0) {
            draw_register(framed ? draw_frame(beside, "Shift register") : beside, &moment,
                          moment.low_first, false);
        }
    }
    draw_division(framed ? draw_frame(area, division_title(subject))
                         : area_part(area, 0, 1, area.height, area.width - 1),
                  &moment, division_style(subject));
}

static void draw_big(const StoryContext *context, Area area)
{
    const Subject *subject = context->subject;
    if (stage_divides(subject->position.stage)) {
        const Moment moment = timeline_moment(context, FORM_AUGMENTED);
        draw_projected_division(
            area, &moment, (DivisionStyle){subject->options.zero_rows, .terms = moment.low_first},
            !subject->options.hide_register);
    } else {
        draw_timeline_bar(context, &area);
        draw_big_stage(context, area);
    }
}

/* A newcomer meets the circuit only once the division is known. */
static void invite(const StoryContext *context, Text *sentence)
{
    const Subject *subject = context->subject;
    narrate_invitation(context, sentence);
    if (subject->options.brief && subject->options.hide_register && !subject->options.dividend &&
        subject->position.stage == STAGE_DIVIDE && subject->position.phase == PHASE_RESULT) {
        text_add(sentence, " Hardware does this division with a small circuit, the shift register. "
                           "Press r to see it beside the rows.");
    }
}

const View divide_view = {
    .story = &division_story,
    .title = "Divide",
    .draw = draw,
    .draw_big = draw_big,
    .invite = invite,
    .click = click_timeline,
    .options = "zero-rows|terms|register",
};
