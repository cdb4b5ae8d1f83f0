/* The readings that are offered when typed data is refused. */
#pragma once

#include "notation/digits.h"

/* Offers these bytes as text. */
void offer_text(Fault *fault, Scan scan);

/* Offers every number that the digits could be. */
void offer_numbers(Fault *fault, const Digits *digits);

/* Offers the number that a slip hides: l for 1, or O for 0. */
void offer_mended(Fault *fault, Scan scan);
