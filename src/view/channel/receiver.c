/* The receiver's two ways to check a word, which always agree, and its verdict. */
#include <string.h>

#include "narration/naming.h"
#include "notation/spell.h"
#include "view/big.h"
#include "view/channel/panels.h"

enum {
    VALUE_COLUMN = 13,
    WAYS = 2,
};

typedef struct {
    const char *heading;
    const char *brief;
    const char *labels[2];
    Phrase values[2];
} Way;

/* A model's CRC is written as a library gives it. */
static Phrase name_crc(const Model *model, Reg value)
{
    const unsigned degree = model->generator.degree;
    return model_is_plain(model) ? name_result(value, degree) : spell_upper_hex(value, degree);
}

static void describe_ways(const Channel *channel, Way ways[WAYS])
{
    const Model *model = &channel->model;
    const Timeline *timeline = &channel->reception.timeline;
    const unsigned degree = model->generator.degree;
    ways[0] = (Way){"Divide the whole word",
                    "divide",
                    {"remainder", "if intact"},
                    {name_result(timeline->receiver.division.end, degree),
                     name_result(timeline->expected, degree)}};
    ways[1] = (Way){
        "Or recompute the CRC",
        "or compare",
        {"recomputed", "received"},
        {name_crc(model, channel->reception.recomputed), name_crc(model, timeline_crc(timeline))}};
}

static void draw_way(Area area, const Way *way, bool same)
{
    draw_text(area, 0, 0, ROLE_PLAIN, way->heading);
    int end = 0;
    for (int i = 0; i < 2; i++) {
        draw_text(area, 1 + i, 1, ROLE_DIM, way->labels[i]);
        end = draw_clipped(area, 1 + i, VALUE_COLUMN, ROLE_REMAINDER, way->values[i].text);
    }
    const char *outcome = same ? "same" : "differ";
    if (end + 2 + measure_text(area, outcome) <= area.width) {
        draw_text(area, 2, end + 2, ROLE_PLAIN, outcome);
    } else if (measure_text(area, way->heading) + 7 <= area.width) {
        draw_right(area, 0, ROLE_PLAIN, outcome);
    }
}

static void draw_way_in_a_line(Area area, int row, const Way *way, bool same)
{
    draw_text(area, row, 0, ROLE_DIM, way->brief);
    draw_clipped(area, row, 11, ROLE_PLAIN,
                 phrase("%s %s %s %s %s", way->labels[0], way->values[0].text, same ? "=" : "≠",
                        way->values[1].text, way->labels[1])
                     .text);
}

void draw_receiver(const Channel *channel, Area area)
{
    const bool same = channel->reception.timeline.accepted;
    const bool in_full = area.height >= RECEIVER_ROWS - 1;
    Way ways[WAYS];
    describe_ways(channel, ways);
    int row = 0;
    for (int i = 0; i < WAYS && row + 1 < area.height && channel->guard == GUARD_CRC; i++) {
        if (in_full) {
            draw_way(area_part(area, row, 0, 3, area.width), &ways[i], same);
        } else {
            draw_way_in_a_line(area, row, &ways[i], same);
        }
        row += in_full ? 3 : 1;
    }
    Role role = ROLE_PLAIN;
    const char *verdict = channel_verdict(channel, &role);
    draw_clipped(area, MIN(row + 1, area.height - 1), 0, role, verdict);
}

/* What the receiver decides, with a ? where that is wrong, so that the three outcomes differ. */
static void draw_big_decision(const Channel *channel, Area area)
{
    Role role = ROLE_PLAIN;
    const char *verdict = channel_verdict(channel, &role);
    Board board = board_new(1, role == ROLE_BAD ? 2 : 1);
    draw_text(board_area(&board), 0, 0, role, channel->reception.timeline.accepted ? "✓?" : "✗");
    board.labels[0] = strchr(verdict, ' ') + 1;
    draw_board(area, &board);
}

void draw_big_verdict(const Channel *channel, Area area)
{
    const Timeline *timeline = &channel->reception.timeline;
    const Reg remainder = timeline->receiver.division.end;
    const int degree = (int)channel->model.generator.degree;
    draw_big_decision(channel, take_bottom(&area, area.height / 3));

    Board board = board_new(2, degree);
    board_put(&board, 0, "remainder", row_of_reg(remainder, (unsigned)degree, 0, ROLE_REMAINDER));
    board_put(&board, 1, "if intact",
              row_of_reg(timeline->expected, (unsigned)degree, 0, ROLE_DIM));
    board_focus_differences(&board, 0, 1);
    draw_board(area, &board);
}
