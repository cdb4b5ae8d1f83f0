#include "figure/division.h"

#include "base/array.h"
#include "base/utf8.h"
#include "figure/division_row.h"
#include "notation/spell.h"

DivisionLayout division_layout(Moment moment, DivisionStyle style)
{
    const size_t length = moment.trace->input.length;
    return (DivisionLayout){moment, style, 1, length, 0, length, .labels = true};
}

static Phrase divisor_text(const DivisionLayout *layout)
{
    const Generator *generator = &layout->moment.trace->generator;
    if (layout->short_divisor || (layout->style.terms && generator_terms(generator) > 12)) {
        return phrase("G");
    }
    return layout->style.terms ? spell_generator_polynomial(generator, 12)
                               : spell_generator(generator);
}

int division_pitch(const DivisionLayout *layout)
{
    const size_t top_power = MAX(layout->moment.trace->input.length, 1) - 1;
    return layout->style.terms ? utf8_columns(spell_term(top_power).text) + 3 : 1;
}

int division_margin(const DivisionLayout *layout)
{
    return utf8_columns(divisor_text(layout).text) + 3;
}

/* The last clock whose quotient bit has been written. */
static size_t last_decided(const Moment *moment)
{
    const bool open =
        moment->phase == PHASE_BRING || (moment->phase == PHASE_DECIDE && moment->hide_answer);
    return moment->bit - open;
}

size_t division_next_block(const DivisionLayout *layout, size_t clock)
{
    const Trace *trace = layout->moment.trace;
    size_t next = MAX(clock, trace->generator.degree) + 1;
    if (!layout->style.zero_rows) {
        /* Searching no further than the layout keeps a long run of zeros cheap. */
        const Bits decided = {trace->feedback.bytes, MIN(layout->last_clock, layout->moment.bit)};
        next = bits_next_one(&decided, clock) + 1;
    }
    return next <= last_decided(&layout->moment) ? next : 0;
}

size_t division_previous_block(const DivisionLayout *layout, size_t clock)
{
    const Trace *trace = layout->moment.trace;
    const size_t latest = MIN(clock - (clock > 0), last_decided(&layout->moment));
    if (layout->style.zero_rows) {
        return latest > trace->generator.degree ? latest : 0;
    }
    return bits_previous_one(&trace->feedback, latest) + 1; /* BITS_NONE wraps round to 0 */
}

static char digit_of(bool bit)
{
    return bit ? '1' : '0';
}

/* The column where the r + 1 bits that are divided at this clock start. */
static size_t window_start(const Moment *moment, size_t clock)
{
    return clock - MIN(clock, moment->trace->generator.degree + 1);
}

/* The role of a digit in the row that is being divided at the moment. */
static Role current_role(const Moment *moment, size_t column)
{
    const bool newest = column + 1 == moment->bit;
    const bool leading = column + moment->trace->generator.degree + 1 == moment->bit;
    const bool filling = moment->bit <= moment->trace->generator.degree;
    if (newest && (moment_before_clock(moment) || filling) && moment->phase != PHASE_RESULT) {
        return focus_if(moment->phase == PHASE_BRING || filling, moment_input_role(moment, column));
    }
    return focus_if(leading && moment->phase == PHASE_DECIDE, ROLE_WORKING);
}

static void put_quotient(Pen *pen)
{
    const Moment *moment = &pen->layout->moment;
    const size_t first = moment->trace->generator.degree;
    const size_t limit = moment->bit - (moment->phase == PHASE_BRING);
    for (size_t column = pen_first(pen, first); column < pen_limit(pen, limit); column++) {
        const bool now = moment->phase == PHASE_DECIDE && column + 1 == moment->bit;
        const char digit = digit_of(bits_get(&moment->trace->feedback, column));
        pen_digit(pen, column, (char)(now && moment->hide_answer ? '?' : digit),
                  focus_if(now && moment->live, ROLE_QUOTIENT));
    }
    pen_end_row(pen, first, limit, NULL);
}

static void put_dividend(Pen *pen)
{
    const Moment *moment = &pen->layout->moment;
    const Bits *dividend = &moment->trace->input;
    /* Until something has been subtracted, the dividend itself is the row being divided. */
    const bool working = moment->live && moment->phase != PHASE_RESULT &&
                         division_previous_block(pen->layout, moment->bit) == 0;
    for (size_t column = pen_first(pen, 0); column < pen_limit(pen, dividend->length); column++) {
        Role role = moment_input_role(moment, column);
        if (working && column < moment->bit && column >= window_start(moment, moment->bit)) {
            role = current_role(moment, column);
        } else if (moment->live && moment->phase == PHASE_BRING && column + 1 == moment->bit) {
            role = focus_if(true, role);
        }
        pen_digit(pen, column, digit_of(bits_get(dividend, column)), role);
    }
    pen_end_row(pen, 0, dividend->length, NULL);
}

static void put_head(Pen *pen)
{
    const DivisionLayout *layout = pen->layout;
    const int top = pen->row;
    const int bracket = pen->margin - 2;
    const size_t limit = pen_limit(pen, layout->moment.trace->input.length);
    const int end = MAX(pen_place(pen, limit) - (layout->style.terms ? 3 : 0), pen->margin);
    figure_text(pen->figure, top + 2, 0, ROLE_GENERATOR, divisor_text(layout).text);
    figure_add(pen->figure, (Part){PART_BRACKET, ROLE_PLAIN, top + 1, bracket, 2, end - bracket});
    put_quotient(pen);
    pen->row++;
    put_dividend(pen);
    if (layout->labels) {
        figure_text(pen->figure, top, end + 2, ROLE_DIM, "quotient");
        figure_text(pen->figure, top + 2, end + 2, ROLE_DIM, "dividend");
    }
}

/* What stands in a column once `clocks` are done: zeros, the register, then untouched dividend. */
static char digit_after(const Trace *trace, Reg cells, size_t clocks, size_t column)
{
    if (column >= clocks) {
        return digit_of(bits_get(&trace->input, column));
    }
    const size_t power = clocks - 1 - column;
    return digit_of(power < trace->generator.degree && reg_bit(cells, (unsigned)power));
}

/* On screen a row keeps the zeros that it has used up, dimmed; on paper it drops them. */
static size_t row_start(const Pen *pen, size_t clock, size_t first_needed)
{
    const DivisionLayout *layout = pen->layout;
    const size_t source = layout->moment.live ? division_previous_block(layout, clock) : 0;
    return source > 0 ? window_start(&layout->moment, source) : first_needed;
}

/* The r + 1 bits that are divided at this clock. */
static void put_window(Pen *pen, size_t clock)
{
    const Moment *moment = &pen->layout->moment;
    const size_t window = window_start(moment, clock);
    const size_t first = row_start(pen, clock, window);
    const Reg cells = trace_cells(moment->trace, clock - 1);
    const bool current = clock == moment->bit && moment->phase != PHASE_RESULT;
    for (size_t column = pen_first(pen, first); column < pen_limit(pen, clock); column++) {
        Role role = moment->live ? ROLE_DIM : ROLE_PLAIN;
        if (moment->live && current && column >= window) {
            role = current_role(moment, column);
        }
        pen_digit(pen, column, digit_after(moment->trace, cells, clock - 1, column), role);
    }
    const bool pointed = moment->live && current && moment->phase == PHASE_BRING;
    pen_end_row(pen, first, clock, pointed ? "◂ now" : NULL);
}

static void put_subtrahend(Pen *pen, size_t clock)
{
    const Moment *moment = &pen->layout->moment;
    const size_t first = window_start(moment, clock);
    const bool subtracts = bits_get(&moment->trace->feedback, clock - 1);
    const bool current = clock == moment->bit && moment->phase != PHASE_RESULT;
    const bool past = moment->live && !current;
    const Role role = subtracts && !past ? ROLE_GENERATOR : ROLE_DIM;
    for (size_t column = pen_first(pen, first); column < pen_limit(pen, clock); column++) {
        const bool bit = generator_bit(&moment->trace->generator, (unsigned)(clock - 1 - column));
        pen_digit(pen, column, digit_of(subtracts && bit), role);
    }
    const int start = pen_place(pen, pen_first(pen, first));
    figure_text(pen->figure, pen->row, start - 2, past ? ROLE_DIM : ROLE_PLAIN, "⊕");
    const bool pointed = moment->live && current && moment->phase == PHASE_DECIDE;
    pen_end_row(pen, first, clock, pointed ? "◂ now" : NULL);
    if (!pen->layout->style.whole) {
        const int end = pen_place(pen, pen_limit(pen, clock)) - (pen->layout->style.terms ? 3 : 0);
        figure_rule(pen->figure, pen->row++, start, end - start, past ? ROLE_DIM : ROLE_PLAIN);
    }
}

static const char *result_label(const Moment *moment, size_t clock)
{
    if (moment->phase == PHASE_RESULT) {
        return clock == moment->bit ? "remainder" : NULL;
    }
    return moment->live && moment->phase == PHASE_SUBTRACT && clock == moment->bit ? "◂ now" : NULL;
}

/* What this clock leaves, in the columns from `first` up to `limit`. */
static void put_result(Pen *pen, size_t clock, size_t first, size_t limit)
{
    const Moment *moment = &pen->layout->moment;
    const size_t held = clock - MIN(clock, moment->trace->generator.degree);
    const Reg cells = trace_cells(moment->trace, clock);
    const bool current = clock == moment->bit;
    const bool unknown = current && (moment->phase == PHASE_DECIDE || moment_hides_cells(moment));
    for (size_t column = pen_first(pen, first); column < pen_limit(pen, limit); column++) {
        char digit = digit_after(moment->trace, cells, clock, column);
        Role role = column < held ? ROLE_DIM : ROLE_PLAIN;
        if (current && column >= held && column < clock) {
            digit = (char)(unknown ? '?' : digit);
            role = moment->phase == PHASE_DECIDE ? ROLE_DIM
                                                 : focus_if(moment->live, moment_cell_role(moment));
        }
        pen_digit(pen, column, digit, role);
    }
    pen_end_row(pen, first, limit, result_label(moment, clock));
}

static void put_tail(Pen *pen)
{
    const Moment *moment = &pen->layout->moment;
    const size_t clock = moment->bit;
    const size_t held = clock - MIN(clock, moment->trace->generator.degree);
    const size_t last_block = division_previous_block(pen->layout, clock + 1);
    if (last_block == 0 && moment->phase != PHASE_RESULT) {
        return;
    }
    if (last_block != clock && moment_before_clock(moment)) {
        put_window(pen, clock);
    } else if (moment->phase == PHASE_DECIDE) {
        put_result(pen, clock, held, clock);
    } else {
        put_result(pen, clock, row_start(pen, clock + 1, held), clock);
    }
}

static void put_elision(Pen *pen)
{
    const DivisionLayout *layout = pen->layout;
    const Trace *trace = layout->moment.trace;
    const size_t clocks = layout->first_clock - 1;
    const size_t above = layout->style.zero_rows ? clocks - MIN(clocks, trace->generator.degree)
                                                 : trace_subtractions(trace, clocks);
    if (above > 0 && layout->moment.live) {
        figure_text(pen->figure, pen->row++, pen->margin, ROLE_DIM,
                    phrase("⋮ %s above", spell_count(above, "subtraction").text).text);
    }
}

void figure_division(Figure *figure, const DivisionLayout *layout)
{
    const Moment *moment = &layout->moment;
    Pen pen = {figure, layout, division_margin(layout), division_pitch(layout), figure->height, -1};
    if (!layout->style.whole || layout->first_clock == 1) {
        put_head(&pen);
    }
    put_elision(&pen);
    size_t last_block = 0;
    for (size_t clock = division_next_block(layout, layout->first_clock - 1);
         clock != 0 && clock <= layout->last_clock; clock = division_next_block(layout, clock)) {
        if (!layout->style.whole && division_previous_block(layout, clock) != 0) {
            put_window(&pen, clock);
        }
        put_subtrahend(&pen, clock);
        if (layout->style.whole) {
            put_result(&pen, clock, 0, moment->trace->input.length);
        }
        last_block = clock;
    }
    if (layout->last_clock >= moment->bit && !(layout->style.whole && last_block == moment->bit)) {
        if (!layout->style.whole) {
            put_tail(&pen);
        } else if (moment->phase == PHASE_RESULT) {
            put_result(&pen, moment->bit, 0, moment->bit);
        }
    }
}
