#include "trace/checksum.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/memory.h"
#include "base/phrase.h"
#include "core/owned_bits.h"

void checksum_trace_init(ChecksumTrace *trace, const Bits *data, unsigned width, bool received)
{
    const size_t count = checksum_word_count(data, width);
    *trace = (ChecksumTrace){
        .data = bits_clone(data), .width = width, .word_count = count, .received = received};
    trace->sums = allocate(count, sizeof *trace->sums);
    for (size_t i = 0; i < count; i++) {
        const uint16_t word = checksum_word(data, width, i);
        trace->sum = checksum_step(width, trace->sum, word).after;
        trace->sums[i] = trace->sum;
        trace->total += word;
    }
    trace->checksum = checksum_complement(width, trace->sum);
    Bits frame = checksum_frame(trace);
    checksum_deliver(trace, &frame);
    bits_free(&frame);
}

Bits checksum_frame(const ChecksumTrace *trace)
{
    if (trace->received) {
        return bits_clone(&trace->data);
    }
    return bits_extend(&trace->data, reg_from(trace->checksum),
                       checksum_padding(trace) + trace->width);
}

void checksum_deliver(ChecksumTrace *trace, const Bits *frame)
{
    const unsigned width = trace->width;
    const size_t count = checksum_word_count(frame, width);
    const Bits before_last = {frame->bytes, (MAX(count, 1) - 1) * width};
    trace->check = checksum_step(width, checksum_sum(&before_last, width),
                                 count > 0 ? checksum_word(frame, width, count - 1) : 0);
    trace->accepted = checksum_accepts(frame, width);
}

void checksum_trace_free(ChecksumTrace *trace)
{
    bits_free(&trace->data);
    free(trace->sums);
    *trace = (ChecksumTrace){0};
}

ChecksumStep checksum_trace_step(const ChecksumTrace *trace, size_t word)
{
    if (word >= trace->word_count) { /* there are no words at all */
        return (ChecksumStep){0};
    }
    return checksum_step(trace->width, word > 0 ? trace->sums[word - 1] : 0,
                         checksum_word(&trace->data, trace->width, word));
}

unsigned checksum_padding(const ChecksumTrace *trace)
{
    return (unsigned)(trace->word_count * trace->width - trace->data.length);
}

ChecksumMoment checksum_closing(const ChecksumTrace *trace, ChecksumPhase phase)
{
    return (ChecksumMoment){trace->received ? CHECKSUM_CHECK : phase,
                            trace->word_count > 0 ? trace->word_count - 1 : 0};
}

/* The moment at which the sum up to this word is complete. */
static ChecksumMoment word_added(const ChecksumTrace *trace, size_t word)
{
    if (word == 0) {
        return (ChecksumMoment){CHECKSUM_START, 0};
    }
    return (ChecksumMoment){checksum_trace_step(trace, word).carry ? CHECKSUM_CARRY : CHECKSUM_ADD,
                            word};
}

bool checksum_next(const ChecksumTrace *trace, ChecksumMoment *moment)
{
    if (moment->phase == checksum_closing(trace, CHECKSUM_SWAP).phase) {
        return false;
    }
    if (moment->phase >= CHECKSUM_COMPLEMENT ||
        moment->phase != word_added(trace, moment->word).phase) {
        moment->phase++;
    } else if (moment->word + 1 < trace->word_count) {
        *moment = (ChecksumMoment){CHECKSUM_ADD, moment->word + 1};
    } else {
        *moment = checksum_closing(trace, CHECKSUM_COMPLEMENT);
    }
    return true;
}

bool checksum_previous(const ChecksumTrace *trace, ChecksumMoment *moment)
{
    if (moment->phase == CHECKSUM_START) {
        return false;
    }
    if (moment->phase == CHECKSUM_ADD) {
        *moment = word_added(trace, moment->word - 1);
    } else if (moment->phase == checksum_closing(trace, CHECKSUM_COMPLEMENT).phase) {
        *moment = word_added(trace, moment->word);
    } else {
        moment->phase--;
    }
    return true;
}

bool checksum_width_read(const char *typed, unsigned *width)
{
    for (unsigned choice = 4; choice <= 16; choice *= 2) {
        if (strcmp(typed, spell_number(choice).text) == 0) {
            *width = choice;
            return true;
        }
    }
    return false;
}
