/* A generator in hex, which books and programs write in four different ways. */
#pragma once

#include "base/fault.h"
#include "core/bits.h"

/* `hex` is four bits a digit.  Whether its first 1 can only be the generator's top bit. */
bool hex_is_whole_generator(const Bits *hex);

/* Offers each generator that it could stand for, with the catalogue models that use it. */
void offer_hex_generators(Fault *fault, const Bits *hex);
