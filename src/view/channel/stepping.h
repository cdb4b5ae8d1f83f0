/*
 * The stepping keys walk through the receiver's division.  On the projector they go on through a
 * demonstration in acts: the user's own error, one flip, the generator, and a lightest error.
 */
#pragma once

#include "view/channel/state.h"
#include "view/view.h"

/* For the View table. */
bool channel_move(ViewContext *context, Move move);

/* Goes to a position of the receiver's timeline; its result, or later, is the verdict. */
void channel_go_to(Channel *channel, Position position);
