/* The words that reach the receiver, in which the learner can flip bits. */
#include "render/raster.h"
#include "view/checksum/panels.h"
#include "view/widgets.h"

/* Returns whether any of its bits is flipped. */
static bool draw_bits(const ChecksumState *state, size_t word, Area line)
{
    const Span span = {word * state->trace.width, (word + 1) * state->trace.width};
    BitRow row = row_of_bits(&state->arrived, 0,
                             word == state->trace.word_count ? ROLE_REMAINDER : ROLE_DATA);
    row.flips = &state->error;
    row.focus = (Span){state->cursor, state->cursor + state->flipping};
    draw_bit_row(line, 0, row, &(BitColumns){span, 0, 1, .group = 4});
    return bits_next_one(&(Bits){state->error.bytes, MIN(span.limit, state->error.length)},
                         span.first) != BITS_NONE;
}

void draw_checksum_arrival(const ChecksumState *state, Area area)
{
    const unsigned width = state->trace.width;
    const size_t count = checksum_word_count(&state->arrived, width);
    const size_t first = scroll_to(state->cursor / width, count, (size_t)MAX(area.height, 0));
    const int digits = MAX(measure_text(area, phrase("%zu", count).text), 2);
    for (size_t word = first; word < count && area.height > 0; word++) {
        Area line = take_top(&area, 1);
        const bool is_checksum = word == state->trace.word_count;
        draw_text(line, 0, 0, ROLE_PLAIN, word == state->cursor / width ? "▸" : "");
        draw_textf(line, 0, 1, ROLE_DIM, "%*s", digits,
                   is_checksum ? "+" : phrase("%zu", word + 1).text);
        take_left(&line, digits + 2);
        const bool damaged = draw_bits(state, word, take_left(&line, (int)(width + width / 4) - 1));
        const bool roomy = line.width >= measure_text(line, " ◂ checksum");
        draw_text(line, 0, roomy, ROLE_FLIPPED, damaged ? "◂" : "");
        const char *remark = damaged ? "flipped" : "";
        if (roomy) {
            draw_text(line, 0, 3, ROLE_DIM, is_checksum ? "checksum" : remark);
        }
    }
}
