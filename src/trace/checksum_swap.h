/* Two words that change places: the checksum never notices, and a CRC nearly always does. */
#pragma once

#include "notation/data.h"

typedef struct {
    bool possible;     /* false if the data has no two whole words that differ */
    size_t first;      /* this word and the next change places */
    uint16_t checksum; /* of the swapped data */
    Reg crc;           /* of the data as it was */
    Reg swapped_crc;
} ChecksumSwap;

/* Prefers, among the first few pairs of neighbours, one that the model's CRC catches. */
ChecksumSwap checksum_swap(const Data *data, unsigned width, const Model *model);
