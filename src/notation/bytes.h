/* Bits on the wire, written as the bytes that a program or a packet capture shows. */
#pragma once

#include "notation/data.h"

/* 01 03 C5 CD, with hex: in front only where it would be read as something else without. */
void text_add_exact_bytes(Text *text, const Bits *bytes);

/* The bytes that this model would send as these whole bytes of wire bits.  Free them. */
Bits bytes_from_wire(const Bits *wire, const Model *model);

/* A received word's data: as typed if it is whole bytes, else in wire order. */
Data data_without_check_bits(const Data *word, const Model *model);

/* Puts `count` bytes from byte `first` in the opposite order. */
void reverse_bytes(Bits *bits, size_t first, size_t count);
