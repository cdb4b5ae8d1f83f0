/* Typed frames for `identify`: whole frames, or pairs such as DATA = CRC. */
#pragma once

#include "base/scan.h"
#include "notation/data.h"

/* Start it as {0}; end it with typed_frames_free. */
typedef struct {
    Bits *frames; /* a pair becomes its data and then its CRC, high byte first */
    size_t count;
    bool are_bits;   /* all were typed as 0s and 1s */
    size_t crc_size; /* of the pairs, in bytes; 0 if they are whole frames */
} TypedFrames;

/*
 * Digits that do not say their base are hex, unless all the lines are bits.  `width` is 0 if it is
 * not known.  On failure `line` is the one at fault.
 */
bool frames_read(const TextList *lines, unsigned width, FileLoader loader, TypedFrames *typed,
                 size_t *line, Fault *fault);

void typed_frames_free(TypedFrames *typed);
