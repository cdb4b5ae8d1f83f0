/* A typed chance: 1 in 128, 1/128, 2^-7, (1/2)^7, 0.0078, 0.78%, 7.8e-3 or none. */
#pragma once

#include "core/bits.h"

/*
 * The N of "1 in N", for the caller to free: zero for a chance of none, and no bits if the text is
 * no chance.  The chances in this subject are powers of two, so a decimal that is one when rounded
 * to two digits gives that power.  A chance above 3 in 4 gives 1, and any other gives 3.
 */
Bits chance_read(const char *typed);
