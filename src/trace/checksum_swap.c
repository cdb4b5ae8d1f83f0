#include "trace/checksum_swap.h"

#include "core/checksum.h"
#include "core/owned_bits.h"

/* Each try costs a CRC of the whole data. */
enum {
    MOST_TRIES = 4
};

static Reg crc_of(const Data *data, const Model *model)
{
    Bits wire = data_wire(data, model);
    const Reg crc = model_crc(model, &wire);
    bits_free(&wire);
    return crc;
}

static void try_swap(ChecksumSwap *swap, const Data *data, unsigned width, const Model *model)
{
    const size_t at = swap->first * width;
    Data swapped = data_clone(data);
    bits_copy(&swapped.bits, at, &data->bits, at + width, width);
    bits_copy(&swapped.bits, at + width, &data->bits, at, width);
    swap->possible = true;
    swap->checksum = checksum_of(&swapped.bits, width);
    swap->swapped_crc = crc_of(&swapped, model);
    data_free(&swapped);
}

ChecksumSwap checksum_swap(const Data *data, unsigned width, const Model *model)
{
    ChecksumSwap swap = {.crc = crc_of(data, model)};
    unsigned tries = 0;
    for (size_t i = 0; i + 1 < data->bits.length / width && tries < MOST_TRIES; i++) {
        if (checksum_word(&data->bits, width, i) == checksum_word(&data->bits, width, i + 1)) {
            continue;
        }
        swap.first = i;
        try_swap(&swap, data, width, model);
        tries = reg_equal(swap.crc, swap.swapped_crc) ? tries + 1 : MOST_TRIES;
    }
    return swap;
}
