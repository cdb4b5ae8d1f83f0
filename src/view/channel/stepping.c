#include "view/channel/stepping.h"

#include "core/owned_bits.h"

enum {
    ACT_OWN,
    ACT_ONE_FLIP,
    ACT_GENERATOR,
    ACT_LIGHTEST,
};

enum {
    LONGEST_SHOWN_DIVISION = 24 /* a longer one would take a class too many clicks */
};

void channel_go_to(Channel *channel, Position position)
{
    const bool ended = position.stage > STAGE_VERIFY || position.phase == PHASE_RESULT;
    channel->stage = ended ? CHANNEL_VERDICT : CHANNEL_DIVISION;
    channel->position = position;
    channel->chart_in_front = false;
}

static bool goes_forward(Move move)
{
    return move == MOVE_FORWARD || move == MOVE_NEXT_BIT || move == MOVE_NEXT_STAGE ||
           move == MOVE_LAST;
}

/* One move from the wire towards the verdict, or back, by way of the division or not. */
static bool move_in_act(Channel *channel, Move move, bool by_division)
{
    const Timeline *timeline = &channel->reception.timeline;
    const bool forward = goes_forward(move);
    if (channel->stage == (forward ? CHANNEL_VERDICT : CHANNEL_WIRE)) {
        return false;
    }
    Position position = channel->stage == CHANNEL_DIVISION
                            ? channel->position
                            : position_at(timeline, STAGE_VERIFY, forward ? 0 : SIZE_MAX);
    const bool to_end = !by_division || move >= MOVE_NEXT_STAGE;
    if (to_end || (channel->stage != CHANNEL_WIRE &&
                   !position_move(timeline, PACE_DIVISION, move, &position))) {
        channel->stage = forward ? CHANNEL_VERDICT : CHANNEL_WIRE;
        channel->chart_in_front = false;
    } else {
        channel_go_to(channel, position);
    }
    return true;
}

static unsigned last_act(const Channel *channel)
{
    const unsigned lightest = channel_undetected(channel, ORIGIN_LIGHTEST).weight;
    if (lightest == 0) {
        return ACT_ONE_FLIP;
    }
    return lightest < channel->survey.profile.terms ? ACT_LIGHTEST : ACT_GENERATOR;
}

static void start_act(Channel *channel, unsigned act, ChannelStage stage)
{
    if (channel->act == ACT_OWN) {
        bits_free(&channel->own_error);
        channel->own_error = bits_clone(&channel->error);
    }
    if (act == ACT_OWN) {
        channel_set_error(channel, bits_clone(&channel->own_error));
    } else if (act == ACT_ONE_FLIP) {
        const Flips one = {1, {(uint32_t)(channel->sent.length - 1 - channel->data_bits / 2)}};
        channel_set_flips(channel, &one, ORIGIN_OTHER);
    } else {
        const Origin origin = act == ACT_GENERATOR ? ORIGIN_GENERATOR : ORIGIN_LIGHTEST;
        const Flips flips = channel_undetected(channel, origin);
        channel_set_flips(channel, &flips, origin);
    }
    channel->act = act;
    channel->stage = stage;
}

/* The projector takes a whole bit at a click. */
static Move whole_bit(Move move)
{
    if (move == MOVE_FORWARD || move == MOVE_BACK) {
        return move == MOVE_FORWARD ? MOVE_NEXT_BIT : MOVE_PREVIOUS_BIT;
    }
    return move;
}

bool channel_move(ViewContext *context, Move move)
{
    Channel *channel = context->state;
    if (!context->subject->options.big) {
        return move_in_act(channel, move, true);
    }
    const bool forward = goes_forward(move);
    const unsigned end = forward ? last_act(channel) : ACT_OWN;
    if ((move == MOVE_FIRST || move == MOVE_LAST) && channel->act != end) {
        start_act(channel, end, forward ? CHANNEL_VERDICT : CHANNEL_WIRE);
        return true;
    }
    const bool by_division =
        channel->stage == CHANNEL_DIVISION ||
        (channel->reception.weight > 0 && channel->sent.length <= LONGEST_SHOWN_DIVISION);
    if (move_in_act(channel, whole_bit(move), by_division)) {
        return true;
    }
    if (channel->act == end) {
        return false;
    }
    start_act(channel, forward ? channel->act + 1 : channel->act - 1,
              forward ? CHANNEL_WIRE : CHANNEL_VERDICT);
    return true;
}
