#include "view/speed/chart.h"

#include <math.h>

#include "narration/race.h"
#include "view/widgets.h"

enum {
    NAME_COLUMN = 2,
    SPEED_END = 24,
    GAIN_END = 33,
    BAR_COLUMN = 35,
};

static void draw_ending_at(Area area, int row, int end, Role role, const char *text)
{
    draw_right(area_part(area, 0, 0, area.height, end), row, role, text);
}

/* On the logarithmic scale, bit-serial gets the length of one doubling. */
static double bar_part(const Race *race, Method method, bool logarithmic)
{
    const double part = race->timings[method].gb_per_s / race_best(race);
    const double gain = race_gain(race, method);
    return logarithmic && gain > 0.5 ? log(2 * gain) / log(2 * gain / part) : part;
}

static void draw_timing(Area area, int row, const Race *race, size_t place, ChartStyle style)
{
    const Method method = race_method_at(place);
    const Timing *timing = &race->timings[method];
    const bool marked = place == style.marked;
    const Role role = timing->outcome == TIMING_DONE ? ROLE_PLAIN : ROLE_DIM;
    draw_text(area, row, 0, ROLE_TITLE, marked ? "▸" : "");
    draw_text(area, row, NAME_COLUMN, focus_if(marked, role), spell_runner(race, method).text);
    if (timing->outcome != TIMING_DONE) {
        draw_clipped(area, row, SPEED_END - 4,
                     timing->outcome == TIMING_WRONG ? ROLE_BAD : ROLE_DIM,
                     spell_untimed(timing).text);
        return;
    }
    draw_ending_at(area, row, SPEED_END, role, spell_speed(timing->gb_per_s).text);
    draw_ending_at(area, row, GAIN_END - 1, role, spell_gain(race_gain(race, method)).text);
    draw_glyph(area, row, GAIN_END - 1, role, area.canvas->ascii ? U'x' : U'×');
    draw_bar(area, row, BAR_COLUMN, area.width - BAR_COLUMN,
             bar_part(race, method, style.logarithmic), ROLE_BAR);
}

/* The higher, the longer a row is kept when rows are scarce.  No two are equal. */
static size_t importance(const Race *race, size_t place, size_t marked)
{
    static const size_t ranks[METHOD_COUNT] = {
        [METHOD_BIT_SERIAL] = 10, [METHOD_AUTO] = 9,     [METHOD_TABLE] = 8,   [METHOD_SLICED] = 7,
        [METHOD_FOLD_128] = 6,    [METHOD_FOLD_512] = 5, [METHOD_SPARSE] = 4,  [METHOD_PERIOD] = 3,
        [METHOD_MATRIX] = 2,      [METHOD_FOLD_256] = 1, [METHOD_STREAMS] = 0,
    };
    const Method method = race_method_at(place);
    const TimingOutcome outcome = race->timings[method].outcome;
    const size_t tier =
        (outcome == TIMING_DONE) + 2U * (outcome == TIMING_WRONG) + 4U * (place == marked);
    return tier * METHOD_COUNT + ranks[method];
}

void draw_race_chart(Area area, const Race *race, ChartStyle style)
{
    draw_text(area, 0, 0, ROLE_TITLE, spell_byte_size(race->size).text);
    draw_ending_at(area, 0, SPEED_END, ROLE_DIM, "GB/s");
    draw_ending_at(area, 0, GAIN_END, ROLE_DIM, "gain");
    draw_text(area, 0, BAR_COLUMN, ROLE_DIM, style.logarithmic ? "log scale" : "");
    int row = 1;
    for (size_t place = 0; place < METHOD_COUNT; place++) {
        int above = 0;
        for (size_t other = 0; other < METHOD_COUNT; other++) {
            above += importance(race, other, style.marked) > importance(race, place, style.marked);
        }
        if (above < area.height - 1) {
            draw_timing(area, row++, race, place, style);
        }
    }
}
