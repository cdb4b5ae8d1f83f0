/* The sent word, the error and the received word, in columns. */
#include "base/array.h"
#include "view/big.h"
#include "view/channel/panels.h"
#include "view/widgets.h"

enum {
    FIRST_COLUMN = 11,
    NOTE_COLUMNS = 24,
    MARK_COLUMNS = 4, /* at the right, to say how many flips are out of sight */
    RULER_SPACING = 16,
    MOST_BIG_COLUMNS = 200,
};

typedef struct {
    size_t first; /* the bits in sight */
    size_t count;
    int pitch;    /* the columns for a bit, and for the gap before the CRC */
    int end;      /* the column after the last bit */
    int rule_row; /* -1 for a row that is left out */
    int received_row;
    int mark_row;
} WireLayout;

static int column_of(const Channel *channel, const WireLayout *layout, size_t index)
{
    const bool after_gap = index >= channel->data_bits && layout->first < channel->data_bits;
    return FIRST_COLUMN + ((int)(index - layout->first) + after_gap) * layout->pitch;
}

static WireLayout lay_out(const Channel *channel, Area area)
{
    const size_t length = channel->sent.length;
    const size_t room = (size_t)MAX(area.width - FIRST_COLUMN, MARK_COLUMNS + 2);
    WireLayout layout = {.count = length, .pitch = 2 * length + 2 + NOTE_COLUMNS <= room ? 2 : 1};
    if (length + 1 > room) {
        layout.count = room - 1 - MARK_COLUMNS;
        /* In strides, so that the bits hold still while the cursor moves among them. */
        const size_t stride = layout.count >= 32 ? 8 : 1;
        const size_t focus = channel->cursor + stride - 1 - channel->cursor % stride;
        layout.first = scroll_to(focus, length, layout.count);
    }
    layout.end = column_of(channel, &layout, layout.first + layout.count - 1) + 1;
    layout.rule_row = area.height >= WIRE_ROWS ? 2 : -1;
    layout.received_row = layout.rule_row < 0 ? 2 : 3;
    layout.mark_row = area.height > LEAST_WIRE_ROWS ? layout.received_row + 1 : -1;
    return layout;
}

/* One column: the sent bit, the error's and the received one, on rows 0, 1 and `last_row`. */
static void draw_column(const Channel *channel, Area area, size_t index, int column, int last_row,
                        bool focused)
{
    const bool sent = bits_get(&channel->sent, index);
    const bool flipped = bits_get(&channel->error, index);
    const Role role = index < channel->data_bits ? ROLE_DATA : ROLE_REMAINDER;
    draw_glyph(area, 0, column, role, sent ? '1' : '0');
    draw_glyph(area, 1, column, focus_if(focused, flipped ? ROLE_FLIPPED : ROLE_DIM),
               flipped ? '1' : '0');
    draw_glyph(area, last_row, column, flipped ? ROLE_FLIPPED : role, sent != flipped ? '1' : '0');
}

static void draw_rule(const Channel *channel, Area area, const WireLayout *layout)
{
    const Area rule = area_part(area, layout->rule_row, 0, 1, layout->end);
    draw_fill(area_part(rule, 0, FIRST_COLUMN, 1, layout->end), ROLE_PLAIN, U'─');
    for (size_t i = 0; i < layout->count && layout->count < channel->sent.length; i++) {
        const Phrase mark = phrase("┴%s", spell_number(layout->first + i + 1).text);
        const int column = column_of(channel, layout, layout->first + i);
        if ((layout->first + i) % RULER_SPACING == 0 &&
            column + measure_text(rule, mark.text) <= rule.width) {
            draw_text(rule, 0, column, ROLE_DIM, mark.text);
        }
    }
}

static void draw_out_of_sight(const Channel *channel, Area area, const WireLayout *layout)
{
    size_t before = channel->flips_before_cursor;
    size_t after = channel->reception.weight - before;
    for (size_t index = layout->first; index < layout->first + layout->count; index++) {
        *(index < channel->cursor ? &before : &after) -= bits_get(&channel->error, index);
    }
    const bool cut_left = layout->first > 0;
    const bool cut_right = layout->first + layout->count < channel->sent.length;
    for (int row = 0; row <= layout->received_row; row += layout->received_row) {
        draw_text(area, row, FIRST_COLUMN - 1, ROLE_DIM, cut_left ? "…" : "");
        draw_text(area, row, layout->end, ROLE_DIM, cut_right ? "…" : "");
    }
    if (before > 0) {
        const Area margin = area_part(area, 0, 0, area.height, FIRST_COLUMN);
        draw_right(margin, layout->mark_row < 0 ? 1 : layout->mark_row, ROLE_FLIPPED,
                   before > 99 ? " 99+◂" : phrase(" %zu◂", before).text);
    }
    if (after > 0) {
        draw_text(area, layout->mark_row < 0 ? 1 : layout->mark_row, layout->end, ROLE_FLIPPED,
                  after > 99 ? "▸99+" : phrase("▸%zu", after).text);
    }
}

static void draw_bits(const Channel *channel, Area area, const WireLayout *layout)
{
    const bool editing = channel->stage != CHANNEL_DIVISION;
    for (size_t index = layout->first; index < layout->first + layout->count; index++) {
        const int column = column_of(channel, layout, index);
        const bool at_cursor = editing && index == channel->cursor;
        draw_column(channel, area, index, column, layout->received_row, at_cursor);
        if (bits_get(&channel->error, index)) {
            draw_glyph(area, layout->mark_row, column, ROLE_FLIPPED, U'▲');
        }
        if (at_cursor && layout->pitch > 1) {
            draw_glyph(area, 1, column - 1, ROLE_KEY, '[');
            draw_glyph(area, 1, column + 1, ROLE_KEY, ']');
        }
        if (at_cursor) {
            place_cursor(area, 1, column, false);
        }
    }
}

static Phrase describe_error(const Reception *reception)
{
    if (reception->weight < 2) {
        return phrase(reception->weight == 0 ? "no flips" : "1 flip");
    }
    return phrase("%s flips, a burst of %s", spell_number(reception->weight).text,
                  spell_number(reception->burst).text);
}

static Phrase name_error(const Reception *reception, Area area, int columns)
{
    const Phrase whole = phrase("E(x) = %s", reception->polynomial.text);
    return measure_text(area, whole.text) <= columns
               ? whole
               : phrase("E(x) = %s", reception->short_polynomial.text);
}

/* Beside the bits if there is room, and otherwise on `edge`, the frame's lower side. */
static void draw_notes(const Channel *channel, Area area, const WireLayout *layout, Area edge)
{
    const Reception *reception = &channel->reception;
    const Phrase summary = describe_error(reception);
    const int column = layout->end + 3;
    if (area.width - layout->end >= NOTE_COLUMNS) {
        draw_text(area, 0, column, ROLE_DIM, channel->data_bits ? "data, then CRC" : "only a CRC");
        draw_clipped(area, 1, column, ROLE_PLAIN,
                     name_error(reception, area, area.width - column).text);
        draw_clipped(area, layout->received_row, column, ROLE_PLAIN, summary.text);
    } else if (reception->weight > 0) {
        const int spare = edge.width - measure_text(area, summary.text) - 4;
        draw_clipped(
            edge, 0, 0, ROLE_PLAIN,
            phrase(" %s: %s ", summary.text, name_error(reception, area, spare).text).text);
    }
}

void draw_wire(const Channel *channel, Area area)
{
    Area edge = area_part(area, 0, 0, 0, 0);
    if (area.height > WIRE_ROWS) {
        const Phrase place = phrase(" bit %s of %s ", spell_number(channel->cursor + 1).text,
                                    spell_number(channel->sent.length).text);
        const Area top = area_part(area, 0, 1, 1, area.width - 3);
        edge = area_part(area, area.height - 1, 1, 1, area.width - 2);
        area = draw_frame(area, channel->model.refin ? "On the wire, each byte lowest bit first"
                                                     : "On the wire");
        if (channel->stage != CHANNEL_DIVISION && (!channel->model.refin || top.width > 70)) {
            draw_right(top, 0, ROLE_DIM, place.text);
        }
    }
    const WireLayout layout = lay_out(channel, area);
    draw_text(area, 0, 0, ROLE_DIM, "sent");
    draw_text(area, 1, 0, ROLE_DIM, "error");
    draw_glyph(area, 1, FIRST_COLUMN - 2, ROLE_PLAIN, U'⊕');
    draw_text(area, layout.received_row, 0, ROLE_DIM, "received");
    if (layout.rule_row >= 0) {
        draw_rule(channel, area, &layout);
    }
    draw_bits(channel, area, &layout);
    draw_out_of_sight(channel, area, &layout);
    draw_notes(channel, area, &layout, edge);
}

void draw_big_wire(const Channel *channel, Area area)
{
    const size_t count = MIN(channel->sent.length, MOST_BIG_COLUMNS);
    const size_t first = scroll_to(channel->cursor, channel->sent.length, count);
    Board board = board_new(3, (int)count);
    for (size_t i = 0; i < count; i++) {
        draw_column(channel, board_area(&board), first + i, (int)i, 2,
                    first + i == channel->cursor);
    }
    board.keep_column = (int)(channel->cursor - first);
    /* Names would push out digits, and the sentence names the rows anyway. */
    if (4 * (int)count + FIRST_COLUMN <= area.width || 4 * (int)count > area.width) {
        board.labels[0] = "sent";
        board.labels[1] = "error";
        board.labels[2] = "received";
    }
    draw_board(area, &board);
}
