#include "view/register/panel.h"

#include "core/owned_bits.h"
#include "figure/states.h"
#include "render/raster.h"
#include "view/big.h"
#include "view/widgets.h"

enum {
    LEAST_TABLE_WIDTH = 34,
    LEAST_TABLE_HEIGHT = 3,
    ROOM_FOR_LARGE_DIGITS = 12
};

/* The whole input: bits that have entered are dim, and the next is bracketed. */
static void draw_queue(Area area, const Moment *moment)
{
    const Bits *input = &moment->trace->input;
    const size_t entered = moment_clocks(moment);
    const bool waits = entered < input->length;
    const size_t next = moment->low_first ? input->length - entered - waits : entered;
    const int left = draw_text(area, 0, 0, ROLE_DIM, "input ") + 1;
    const size_t count = (size_t)MAX(area.width - left - 3, 1);
    const size_t first =
        scroll_to(moment->low_first ? next : next + count / 4, input->length, count);
    BitColumns columns = {{first, MIN(first + count, input->length)}, left, 1};
    BitRow row = row_of_bits(input, 0, ROLE_DATA);
    row_paint(&row, (Span){moment->data_bits, SIZE_MAX}, moment->tail_role);
    row_paint(&row, (Span){0, entered}, ROLE_DIM);
    row.mirror = moment->low_first ? input->length : 0;
    draw_text(area, 0, left - 1, ROLE_DIM, first > 0 ? "…" : "");
    draw_text(area, 0, bit_place(&columns, columns.shown.limit) + 2, ROLE_DIM,
              columns.shown.limit < input->length ? "…" : "");
    draw_text(area, 0, bit_place(&columns, next), ROLE_PLAIN, waits ? "[ ]" : "");
    const Span parts[] = {{0, next}, {next, next + waits}, {next + waits, input->length}};
    for (size_t i = 0; i < COUNT_OF(parts); i++, columns.left++) {
        row.span = parts[i];
        draw_bit_row(area, 0, row, &columns);
    }
}

static void draw_table(Area area, const Moment *moment, bool high_end_right)
{
    if (area.height < LEAST_TABLE_HEIGHT) {
        return;
    }
    Figure table = {0};
    const size_t earlier = MIN(moment->bit, (size_t)area.height - 2);
    figure_states(&table, moment, moment->bit - earlier, moment->bit, area.width, high_end_right);
    if (table.width <= area.width) {
        draw_figure(area, 0, (area.width - table.width) / 2, &table);
    }
    figure_free(&table);
}

/* Where even the whole table would leave rows unused, the circuit takes them. */
static bool draw_enlarged(Area area, const Moment *moment, bool high_end_right, bool with_queue)
{
    const Area queue = take_top(&area, with_queue);
    const Area table = take_bottom(&area, (int)moment->trace->input.length + 2);
    if (area.height < ROOM_FOR_LARGE_DIGITS || !draw_big_circuit(area, moment, high_end_right)) {
        return false;
    }
    draw_queue(queue, moment);
    draw_table(table, moment, high_end_right);
    return true;
}

void draw_register(Area area, const Moment *moment, bool high_end_right, bool with_queue)
{
    if (draw_enlarged(area, moment, high_end_right, with_queue)) {
        return;
    }
    const CircuitStyle style = circuit_style(moment->trace, area.width, area.height,
                                             (CircuitStyle){.high_end_right = high_end_right});
    Figure circuit = {0};
    figure_circuit(&circuit, moment, &style);
    const int below = area.height - circuit.height - with_queue;
    Area table = {0};
    if (below < 2 * LEAST_TABLE_HEIGHT && area.width - circuit.width > LEAST_TABLE_WIDTH) {
        table = take_right(&area, area.width - circuit.width - 2);
    }
    const bool roomy = below >= 3 * LEAST_TABLE_HEIGHT;
    if (with_queue && below >= 0) {
        draw_queue(take_top(&area, 1 + roomy), moment);
    }
    const Area top = take_top(&area, circuit.height + (below > LEAST_TABLE_HEIGHT + 1));
    draw_table(table.canvas ? table : area, moment, high_end_right);
    draw_figure(top, 0, MAX((top.width - circuit.width) / 2, 0), &circuit);
    figure_free(&circuit);
}

int packed_register_height(const Trace *trace, int width)
{
    const CircuitStyle style = circuit_style(trace, width, 3, (CircuitStyle){0});
    return 3 * (((int)trace->generator.degree + style.per_band - 1) / style.per_band);
}

/* In the figure, each cell's digit comes straight after the cell. */
static void magnify_cells(Area area, const Figure *circuit, int scale)
{
    for (size_t i = 0; i + 1 < circuit->count; i++) {
        const Part *cell = &circuit->parts[i];
        if (cell->kind == PART_CELL) {
            const Part *digit = cell + 1;
            const uint32_t glyph = (uint32_t)part_text(circuit, digit)[0];
            draw_big_glyph(area, cell->row + 1,
                           cell->column + (cell->width - big_glyph_width(glyph, scale)) / 2, scale,
                           (Cell){glyph, digit->role, digit->referent});
        }
    }
}

bool draw_big_circuit(Area area, const Moment *moment, bool high_end_right)
{
    bool drawn = false;
    for (int scale = area.height / 3; scale > 0 && !drawn; scale--) {
        const CircuitStyle style = {big_glyph_width('0', scale) + 4,
                                    big_glyph_height(area, scale) + 2, scale / 3,
                                    .high_end_right = high_end_right};
        Figure circuit = {0};
        figure_circuit(&circuit, moment, &style);
        drawn = circuit.width <= area.width && circuit.height <= area.height;
        if (drawn) {
            const Area place = area_part(area, (area.height - circuit.height) / 2,
                                         (area.width - circuit.width) / 2, area.height, area.width);
            draw_figure(place, 0, 0, &circuit);
            magnify_cells(place, &circuit, scale);
        }
        figure_free(&circuit);
    }
    return drawn;
}

void draw_resting_circuit(Area *area, const Generator *generator, Form form, Reg cells,
                          CircuitStyle wishes, int spare)
{
    Bits none = bits_new(0);
    Trace trace = trace_new(generator, form, cells, &none);
    const int room = area->height - spare;
    const CircuitStyle style = circuit_style(&trace, area->width, room, wishes);
    Figure figure = {0};
    figure_circuit(&figure, &(Moment){&trace}, &style);
    draw_figure(take_top(area, figure.height + (figure.height < room)), 0, 0, &figure);
    figure_free(&figure);
    trace_free(&trace);
    bits_free(&none);
}
