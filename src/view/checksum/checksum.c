#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "core/owned_bits.h"
#include "narration/checksum.h"
#include "render/checksum.h"
#include "render/working.h"
#include "tutor/checksum_question.h"
#include "view/checksum/state.h"

enum {
    BIT_BEFORE,
    NEXT_BIT,
    WORD_BEFORE,
    NEXT_WORD,
    FLIP,
    CLEAR,
    STOP_FLIPPING,
    NEXT_WIDTH,
};

static const Binding keys[] = {
    {{PRESS_LEFT}, BIT_BEFORE, "move to the bit before", "move", "←→"},
    {{PRESS_RIGHT}, NEXT_BIT, "move to the next bit"},
    {{PRESS_UP}, WORD_BEFORE, "move to the word before"},
    {{PRESS_DOWN}, NEXT_WORD, "move to the next word"},
    {{'f'}, FLIP, "flip a bit on its way to the receiver, or flip it back", "flip"},
    {{'0', PRESS_BACKSPACE, PRESS_DELETE}, CLEAR, "clear the flips", "clear"},
    {{PRESS_ENTER}, STOP_FLIPPING, "let the arrows step again", "done"},
    {{'n'}, NEXT_WIDTH, "use words of 4, 8 or 16 bits", "word size"},
    {{0}},
};

/* The widest words that leave a few to add. */
static unsigned natural_width(size_t length)
{
    if (length >= 48) {
        return 16;
    }
    return length >= 24 && length % 8 == 0 ? 8 : 4;
}

static void free_state(void *view_state)
{
    ChecksumState *state = view_state;
    checksum_trace_free(&state->trace);
    bits_free(&state->sent);
    bits_free(&state->arrived);
}

static void restart(ViewContext *context)
{
    ChecksumState *state = context->state;
    const Data *data = &context->subject->data;
    const unsigned width =
        state->chosen_width > 0 ? state->chosen_width : natural_width(data->bits.length);
    free_state(state);
    checksum_trace_init(&state->trace, &data->bits, width,
                        context->subject->options.task == TASK_RECEIVE);
    state->sent = checksum_frame(&state->trace);
    state->arrived = bits_clone(&state->sent);
    state->flips = 0;
    state->cursor = 0;
    state->flipping = false;
    state->swap = checksum_swap(data, width, &context->subject->named.model);
    state->moment = (ChecksumMoment){0};
}

static void enter(ViewContext *context, bool changed)
{
    ChecksumState *state = context->state;
    if (!changed && state->trace.sums) {
        return;
    }
    /* Another generator changes only the comparison, so the place is kept. */
    const bool received = state->trace.received;
    const bool same_data =
        bits_equal(received ? &state->sent : &state->trace.data, &context->subject->data.bits);
    const bool same_task = received == (context->subject->options.task == TASK_RECEIVE);
    const bool keeps_place = same_data && same_task && state->flips == 0;
    const ChecksumMoment moment = keeps_place ? state->moment : (ChecksumMoment){0};
    state->chosen_width = same_data ? state->chosen_width : 0;
    restart(context);
    state->moment = moment;
}

static void narrate_flips(const ChecksumState *state, Text *sentence)
{
    if (state->flips == 0) {
        text_add(sentence, state->flipping ? " The arrows move the marker, and f flips its bit."
                                           : " Press f to flip a bit on its way.");
    } else if (state->trace.received) {
        text_addf(sentence, " You have flipped %s.", spell_count(state->flips, "bit").text);
    } else if (state->trace.accepted) {
        text_addf(sentence, " Yet %s flipped: the flips cancel in the sum.",
                  phrase("%s were", spell_count(state->flips, "bit").text).text);
    } else {
        text_add(sentence, state->flips == 1 ? " Can a second flip hide the first?"
                                             : " These flips do not cancel in the sum.");
    }
}

static void narrate(const ViewContext *context, Text *sentence)
{
    const ChecksumState *state = context->state;
    const ChecksumMoment moment = state->moment;
    const unsigned width = state->trace.width;
    if (moment.phase == CHECKSUM_SWAP) {
        checksum_swap_sentence(sentence, &state->swap, width);
        return;
    }
    checksum_sentence(sentence, &state->trace, moment);
    const Phrase fields = checksum_field_names(context->subject, width, moment.word);
    if (moment.phase == CHECKSUM_ADD && *fields.text) {
        text_addf(sentence, " This word: %s.", fields.text);
    }
    if (moment.phase == CHECKSUM_CHECK) {
        narrate_flips(state, sentence);
    }
    text_add(sentence, moment.phase == CHECKSUM_START ? " Press → to start." : "");
}

static size_t last_place(const ViewContext *context)
{
    return ((const ChecksumState *)context->state)->trace.word_count;
}

static void go_to(ViewContext *context, size_t place)
{
    ChecksumState *state = context->state;
    const size_t word = MIN(place, state->trace.word_count);
    state->flipping = false;
    state->moment = word > 1 ? (ChecksumMoment){CHECKSUM_ADD, word - 1} : (ChecksumMoment){0};
}

/* A whole word at a time, which passes over the carries. */
static bool move_by_word(ChecksumState *state, bool forward)
{
    bool (*const step)(const ChecksumTrace *, ChecksumMoment *) =
        forward ? checksum_next : checksum_previous;
    const bool moved = step(&state->trace, &state->moment);
    return state->moment.phase == CHECKSUM_CARRY ? step(&state->trace, &state->moment) : moved;
}

static bool jump(ChecksumState *state, ChecksumPhase phase)
{
    const ChecksumPhase from = state->moment.phase;
    state->moment =
        phase == CHECKSUM_START ? (ChecksumMoment){0} : checksum_closing(&state->trace, phase);
    return state->moment.phase != from;
}

static bool move(ViewContext *context, Move move)
{
    ChecksumState *state = context->state;
    const ChecksumPhase phase = state->moment.phase;
    state->flipping = false;
    switch (move) {
    case MOVE_FORWARD:
        return checksum_next(&state->trace, &state->moment);
    case MOVE_BACK:
        return checksum_previous(&state->trace, &state->moment);
    case MOVE_NEXT_BIT:
    case MOVE_PREVIOUS_BIT:
        return move_by_word(state, move == MOVE_NEXT_BIT);
    case MOVE_NEXT_STAGE:
        return phase < CHECKSUM_COMPLEMENT ? jump(state, CHECKSUM_COMPLEMENT)
                                           : checksum_next(&state->trace, &state->moment);
    case MOVE_PREVIOUS_STAGE:
        return phase <= CHECKSUM_COMPLEMENT || state->trace.received
                   ? jump(state, CHECKSUM_START)
                   : checksum_previous(&state->trace, &state->moment);
    default:
        return jump(state, move == MOVE_FIRST ? CHECKSUM_START : CHECKSUM_SWAP);
    }
}

/* Received words are added again as they now are, so that stepping back shows the new sums. */
static void deliver(ChecksumState *state)
{
    ChecksumTrace *trace = &state->trace;
    const unsigned width = trace->width;
    if (trace->received) {
        checksum_trace_free(trace);
        checksum_trace_init(trace, &state->arrived, width, true);
    } else {
        checksum_deliver(trace, &state->arrived);
    }
    jump(state, CHECKSUM_CHECK);
}

static void flip(ChecksumState *state)
{
    bits_flip(&state->arrived, state->cursor);
    const bool differs =
        bits_get(&state->arrived, state->cursor) != bits_get(&state->sent, state->cursor);
    state->flips = differs ? state->flips + 1 : state->flips - 1;
    state->flipping = true;
    deliver(state);
}

static void move_cursor(ChecksumState *state, int action)
{
    const size_t distance = action == BIT_BEFORE || action == NEXT_BIT ? 1 : state->trace.width;
    const size_t target = action == NEXT_BIT || action == NEXT_WORD ? state->cursor + distance
                                                                    : state->cursor - distance;
    state->cursor = target < state->sent.length ? target : state->cursor; /* it wraps below 0 */
}

static void act(ViewContext *context, int action)
{
    ChecksumState *state = context->state;
    if (action == NEXT_WIDTH) {
        state->chosen_width = state->trace.width == 16 ? 4 : 2 * state->trace.width;
        restart(context);
    } else if (action == FLIP) {
        flip(state);
    } else if (action == CLEAR) {
        bits_copy(&state->arrived, 0, &state->sent, 0, state->sent.length);
        state->flips = 0;
        deliver(state);
    } else if (action == STOP_FLIPPING) {
        state->flipping = false;
    } else {
        move_cursor(state, action);
    }
}

static bool offers(const ViewContext *context, int action)
{
    const ChecksumState *state = context->state;
    if (action == NEXT_WIDTH || action == FLIP) {
        return action == NEXT_WIDTH || state->sent.length > 0;
    }
    /* Some clickers send the arrows, so on the projector they always step. */
    return action == CLEAR ? state->flips > 0 : state->flipping && !context->subject->options.big;
}

static bool ask(const ViewContext *context, Question *question)
{
    const ChecksumState *state = context->state;
    return checksum_question(&state->trace, state->moment, question);
}

static bool write_working(const ViewContext *context, Document *document)
{
    const ChecksumState *state = context->state;
    const bool fits = document->medium == &text_medium || state->trace.data.length <= MAX_PAGE_BITS;
    if (state->moment.phase > CHECKSUM_CHECK || !fits || context->hide_answer) {
        return false;
    }
    write_checksum(document, &state->trace, state->moment);
    return true;
}

/* "add:3" and "carry:3" are the two moments of the third word. */
static bool read_word_moment(ChecksumState *state, ChecksumPhase phase, const char *number,
                             Fault *fault)
{
    char *end = NULL;
    const unsigned long word = strtoul(number, &end, 10);
    if (!isdigit((unsigned char)*number) || *end || word < 2 || word > state->trace.word_count) {
        return fault_say(fault, "The data has %s, and adding starts with the second.",
                         spell_count(state->trace.word_count, "word").text);
    }
    if (phase == CHECKSUM_CARRY && !checksum_trace_step(&state->trace, word - 1).carry) {
        return fault_say(fault, "Adding word %lu makes no carry.", word);
    }
    state->moment = (ChecksumMoment){phase, word - 1};
    return true;
}

static bool read_moment(ChecksumState *state, const char *value, Fault *fault)
{
    static const char *const names[] = {"start", "add:",   "carry:", "complement",
                                        "check", "modulo", "swap"};
    for (size_t phase = 0; phase < COUNT_OF(names); phase++) {
        const size_t length = strlen(names[phase]);
        if (names[phase][length - 1] == ':' && strncmp(value, names[phase], length) == 0) {
            return read_word_moment(state, (ChecksumPhase)phase, value + length, fault);
        }
        if (strcmp(value, names[phase]) == 0) {
            jump(state, (ChecksumPhase)phase);
            return true;
        }
    }
    return fault_say(fault, "A place in a checksum is start, add:WORD, carry:WORD, complement, "
                            "check, modulo or swap.");
}

static bool configure(ViewContext *context, const char *name, const char *value, Fault *fault)
{
    ChecksumState *state = context->state;
    if (strcmp(name, "at") == 0) {
        return read_moment(state, value, fault);
    }
    if (strcmp(name, "word") != 0) {
        return fault_say(fault, "The Checksum view's settings are word and at.");
    }
    if (!checksum_width_read(value, &state->chosen_width)) {
        return fault_say(fault, "A word has 4, 8 or 16 bits.");
    }
    /* The stages after the additions are there at every width. */
    const ChecksumPhase phase = state->moment.phase;
    restart(context);
    jump(state, phase >= CHECKSUM_COMPLEMENT ? phase : CHECKSUM_START);
    return true;
}

const View checksum_view = {
    .name = "checksum",
    .title = "Checksum",
    .state_size = sizeof(ChecksumState),
    .enter = enter,
    .free_state = free_state,
    .draw = draw_checksum_view,
    .narrate = narrate,
    .draw_big = draw_big_checksum,
    .write = write_working,
    .move = move,
    .place_name = "word",
    .last_place = last_place,
    .go_to = go_to,
    .keys = keys,
    .act = act,
    .offers = offers,
    .ask = ask,
    .configure = configure,
};
