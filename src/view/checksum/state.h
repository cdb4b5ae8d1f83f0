/* What the files of the Checksum view share. */
#pragma once

#include "trace/checksum.h"
#include "trace/checksum_swap.h"
#include "view/view.h"

typedef struct {
    unsigned chosen_width; /* 0 until the user chooses: the data's length then decides */
    ChecksumTrace trace;
    ChecksumSwap swap;
    ChecksumMoment moment;
    Bits sent;    /* the words and the checksum, or the received words as they were typed */
    Bits arrived; /* the same with the learner's flips */
    size_t flips;
    size_t cursor; /* the bit that is flipped next */
    bool flipping; /* the arrows move the cursor, and do not step */
} ChecksumState;

void draw_checksum_view(const ViewContext *context, Area area);
void draw_big_checksum(const ViewContext *context, Area area);

/* The words that reach the receiver, with the cursor and the flips. */
void draw_checksum_arrival(const ChecksumState *state, Area area);

/* The two panels that follow the additions. */
void draw_checksum_modulo(const ChecksumTrace *trace, Area area);
void draw_checksum_swap(const ChecksumState *state, const Model *model, Area area);

/* The names of the fields that lie in this word, if the data has named fields. */
Phrase checksum_field_names(const Subject *subject, unsigned width, size_t word);
