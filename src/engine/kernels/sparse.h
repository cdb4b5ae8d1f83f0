/*
 * The sparse division and the fold, at the same time.
 *
 * Folding keeps the multiplier busy, and the division in ring.h needs only loads and XOR, so a
 * processor can do both at once.  One loop divides the front of the message, A, and folds the
 * back, B, from a state of zero.  By linearity the state after both is
 *
 *     state(A)·x^(8·size of B) + state(B)   mod P
 */
#pragma once

#include "engine/kernels/fold.h"
#include "engine/kernels/ring.h"

enum {
    SHARED_ACCUMULATORS = 4, /* the division needs the other registers */
};

/* a·b mod P, where b is a weight: with refin, it has been divided by x. */
TARGET INLINE Reg times_weight(const Plan *plan, Reg a, Reg b, bool reflected)
{
    return barrett_reduce(plan, block_multiply_low((Block){a.low}, (Block){b.low}), reflected);
}

/* The weight of any distance above zero, by squaring and multiplying. */
TARGET INLINE Reg distant_weight(const Plan *plan, size_t distance, bool reflected)
{
    const size_t first_word = reflected ? 0 : 1;
    unsigned digits = 0;
    while (distance >> digits > WEIGHT_REACH) {
        digits++;
    }
    const Reg one_byte = reg_from(block_load(weights_at(plan, 1))[first_word]);
    Reg weight = reg_from(block_load(weights_at(plan, distance >> digits))[first_word]);
    while (digits-- > 0) {
        weight = times_weight(plan, weight, weight, reflected);
        if ((distance >> digits) & 1) {
            weight = times_weight(plan, weight, one_byte, reflected);
        }
    }
    return weight;
}

TARGET INLINE Reg sparse_update(const Plan *plan, Reg state, const uint8_t *bytes, size_t size,
                                bool reflected)
{
    const uint8_t *end = bytes + size;
    const size_t head = bytes_before_line(bytes);
    const size_t ring_bytes = ring_length(plan) * LANE_BYTES;
    const size_t round_bytes = SHARED_ACCUMULATORS * VECTOR_BYTES;
    const size_t rounds = plan->fold_rounds;
    const size_t steps =
        (size - head - ring_bytes - round_bytes) / (STEP_BYTES + rounds * round_bytes);
    const uint8_t *back = bytes + head + steps * STEP_BYTES + ring_bytes;

    Ring ring;
    state = fold_rest(plan, state, bytes, head);
    RingDivision division = division_start(&ring, plan, state, bytes + head, steps);
    Fold fold;
    fold_start(&fold, SHARED_ACCUMULATORS, plan, (Reg){0}, back, reflected);
    for (size_t step = 0; step < steps; step++) {
        fetch_ahead(size > CACHED_BYTES, division.next, STEP_BYTES);
        division_step(&division);
        for (size_t round = 0; round < rounds; round++) {
            fetch_ahead(size > CACHED_BYTES, fold.next, round_bytes);
            fold_round(&fold, SHARED_ACCUMULATORS, reflected);
        }
    }
    const Reg back_state = fold_finish(&fold, SHARED_ACCUMULATORS, plan, end, reflected);
    const Reg weight = distant_weight(plan, (size_t)(end - back), reflected);
    const Reg front_state = division_finish(&division, plan);
    return reg_xor(times_weight(plan, front_state, weight, reflected), back_state);
}

TARGET static Reg sparse_normal(const Plan *plan, Reg state, const uint8_t *bytes, size_t size)
{
    return sparse_update(plan, state, bytes, size, false);
}

TARGET static Reg sparse_reflected(const Plan *plan, Reg state, const uint8_t *bytes, size_t size)
{
    return sparse_update(plan, state, bytes, size, true);
}
