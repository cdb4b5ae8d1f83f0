/* Errors that are typed, thrown at random, or set by a lesson or another view. */
#pragma once

#include "view/channel/state.h"
#include "view/view.h"

void channel_ask_mask(ViewContext *context);
void channel_ask_received(ViewContext *context);

void channel_throw(Channel *channel);
void channel_ask_kind(ViewContext *context);

/*
 * For the View table.  The settings:
 *   error       a mask or a polynomial, lined up with the word's end
 *   received    the whole word that arrives
 *   undetected  generator, lightest or odd
 *   chart       weight, burst or compare
 *   at          verify, verify:BIT, or flips: and the error's powers, as in flips:7,0
 */
bool channel_configure(ViewContext *context, const char *name, const char *value, Fault *fault);
