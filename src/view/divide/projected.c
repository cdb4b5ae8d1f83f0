/* The layout depends on the problem and the window alone, so that nothing moves between steps. */
#include "view/divide/projected.h"

#include "view/big.h"
#include "view/divide/division_panel.h"
#include "view/overview.h"
#include "view/register/panel.h"

enum {
    LEAST_STAIRCASE_ROWS = 9,
    LEAST_CLOSE_UP_ROWS = 11,
};

/* A digit, its box, the feedback wire and the names. */
static int least_circuit_rows(Area area)
{
    return big_glyph_height(area, 1) + 4;
}

static int close_up_scale(Area area, const Moment *moment)
{
    Board board = board_new(3, (int)moment->trace->generator.degree + 2);
    const int scale = board_scale(area, &board);
    canvas_free(&board.canvas);
    return scale;
}

static int close_up_width(const Moment *moment, int scale)
{
    return ((int)moment->trace->generator.degree + 2) * (big_glyph_width('0', scale) + scale);
}

/* The columns beside the largest close-up that leaves `needed`, down to half its size; or 0. */
static int side_width(Area area, const Moment *moment, int needed)
{
    const int largest = close_up_scale(area, moment);
    for (int scale = largest; scale > 0 && 2 * scale >= largest; scale--) {
        const int left = area.width - close_up_width(moment, scale) - 1;
        if (left >= needed) {
            return MIN(left, MAX(needed, area.width / 2));
        }
    }
    return 0;
}

static void draw_staircase(Area area, const Moment *moment, DivisionStyle style)
{
    const int width = division_least_width(moment, style);
    if (area.height >= LEAST_STAIRCASE_ROWS && area.width >= width) {
        const int margin = MAX(area.width - division_full_width(moment, style), 0) / 2;
        take_left(&area, margin);
        draw_small_division(area, moment, style);
    }
}

/* In large digits if they fit in two fifths of the height; otherwise packed. */
static void take_register(Area *area, const Moment *moment, bool on_top)
{
    const int most =
        MAX(area->height * 2 / 5,
            MIN(least_circuit_rows(*area), area->height - LEAST_CLOSE_UP_ROWS + 2 * on_top));
    const CircuitSize size = big_circuit_size(area_part(*area, 0, 0, most, area->width), moment);
    const int rows =
        size.scale > 0 ? size.height : packed_register_height(moment->trace, area->width);
    const Area place = (on_top ? take_top : take_bottom)(area, MIN(rows, area->height - 3));
    if (!draw_big_circuit(place, moment, moment->low_first)) {
        draw_register(place, moment, moment->low_first, false);
    }
}

void draw_projected_division(Area area, const Moment *moment, DivisionStyle style,
                             bool with_register)
{
    draw_division_overview(&area, moment);
    const CircuitSize circuit =
        big_circuit_size(area_part(area, 0, 0, least_circuit_rows(area), area.width), moment);
    const int beside =
        with_register && circuit.scale > 0 ? side_width(area, moment, circuit.width) : 0;
    Area side = take_right(&area, beside);
    if (with_register) {
        take_register(beside > 0 ? &side : &area, moment, beside > 0);
    }
    if (beside == 0) {
        side = take_right(&area, side_width(area, moment, division_least_width(moment, style)));
    }
    draw_staircase(side, moment, style);
    draw_big_division(area, moment);
}
