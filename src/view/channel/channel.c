/* The Channel view: errors on the wire, and what the receiver makes of them. */
#include "story/channel/channel.h"
#include "base/array.h"
#include "view/channel/input.h"
#include "view/channel/panels.h"
#include "view/requests.h"
#include "view/view.h"

enum {
    CURSOR_LEFT,
    CURSOR_RIGHT,
    CURSOR_FIRST,
    CURSOR_LAST,
    NEXT_FLIP,
    FLIP,
    UNDETECTED,
    THROW,
    CHOOSE_KIND,
    TYPE_MASK,
    TYPE_RECEIVED,
    CLEAR,
    NEXT_CHART,
    START_DIVISION,
};

static const Binding keys[] = {
    {{PRESS_LEFT}, CURSOR_LEFT, "move to the bit before", "move", "←→"},
    {{PRESS_RIGHT}, CURSOR_RIGHT, "move to the next bit"},
    {{PRESS_HOME}, CURSOR_FIRST, "move to the first bit"},
    {{PRESS_END}, CURSOR_LAST, "move to the last bit"},
    {{'f'}, FLIP, "flip this bit, or flip it back", "flip"},
    {{'u'},
     UNDETECTED,
     "an error that passes: the generator, a lightest, an odd one",
     "undetected"},
    {{'r'}, THROW, "throw a random error", "random"},
    {{' '}, START_DIVISION, "step through the receiver's division", "divide"},
    {{'v'}, NEXT_CHART, "chart by weight, by burst, or against parity and checksum", "chart"},
    {{'n'}, NEXT_FLIP, "move to the next flipped bit", "next flip"},
    {{'R'}, CHOOSE_KIND, "choose the kind of random error: single, double, odd or burst"},
    {{'m'}, TYPE_MASK, "type the error as a mask or a polynomial", "mask"},
    {{'w'}, TYPE_RECEIVED, "type the word that is received", "word"},
    {{'0', PRESS_BACKSPACE, PRESS_DELETE}, CLEAR, "clear the error", "clear"},
    {{0}},
};

/* The arrows step while there are steps to take, and some clickers send them too. */
static bool offers(const StoryContext *context, int action)
{
    const Channel *channel = context->state;
    const bool big = context->subject->options.big;
    const bool editing = channel->stage != CHANNEL_DIVISION;
    switch (action) {
    case CURSOR_LEFT:
    case CURSOR_RIGHT:
    case CURSOR_FIRST:
    case CURSOR_LAST:
    case NEXT_CHART:
        return editing && !big;
    case START_DIVISION:
        return channel->stage == CHANNEL_WIRE && !big;
    case FLIP:
        return editing;
    case NEXT_FLIP:
        return editing && channel->reception.weight > 0;
    case CLEAR:
        return channel->reception.weight > 0;
    default:
        return true;
    }
}

static size_t cursor_target(const Channel *channel, int action)
{
    const size_t last = channel->sent.length - 1;
    if (action == NEXT_FLIP) {
        const size_t next = bits_next_one(&channel->error, channel->cursor + 1);
        return next == BITS_NONE ? channel->reception.first_flip : next;
    }
    if (action == CURSOR_FIRST || action == CURSOR_LAST) {
        return action == CURSOR_FIRST ? 0 : last;
    }
    return action == CURSOR_LEFT ? MAX(channel->cursor, 1) - 1 : MIN(channel->cursor + 1, last);
}

static void next_chart(StoryContext *context)
{
    Channel *channel = context->state;
    if (context->work_stopped) {
        context->restart_work = true;
    } else {
        channel->chart = (channel->chart + 1) % CHARTS;
    }
    channel->chart_in_front = true;
}

static void act(StoryContext *context, int action)
{
    Channel *channel = context->state;
    switch (action) {
    case FLIP:
        channel_flip_at_cursor(channel);
        break;
    case UNDETECTED:
        if (!channel_next_undetected(channel)) {
            request_notice(context, "With no data, no error passes. Press d to type some.");
        }
        break;
    case THROW:
        channel_throw(channel);
        break;
    case CHOOSE_KIND:
        channel_ask_kind(context);
        break;
    case TYPE_MASK:
        channel_ask_mask(context);
        break;
    case TYPE_RECEIVED:
        channel_ask_received(context);
        break;
    case CLEAR:
        channel_set_flips(channel, &(Flips){0}, ORIGIN_OTHER);
        break;
    case NEXT_CHART:
        next_chart(context);
        break;
    case START_DIVISION:
        story_move(context, MOVE_FORWARD);
        break;
    default:
        channel_set_cursor(channel, cursor_target(channel, action));
    }
}

const View channel_view = {
    .story = &channel_story,
    .title = "Channel",
    .draw = channel_draw,
    .draw_big = channel_draw_big,
    .keys = keys,
    .act = act,
    .offers = offers,
};
