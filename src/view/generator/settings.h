/* The second generator, the length and the selected line, as typed or as a lesson sets them. */
#pragma once

#include "view/view.h"

void report_ask_rival(ViewContext *context);
void report_ask_length(ViewContext *context);

/*
 * For the View table.  The settings:
 *   compare  a second generator
 *   length   bits of data
 *   at       bits, polynomial, hex, catalogue, factors, period, single, double, odd, burst,
 *            distance or profile
 */
bool report_configure(ViewContext *context, const char *name, const char *value, Fault *fault);
