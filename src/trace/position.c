#include "trace/position.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/phrase.h"

const char *const stage_names[STAGE_COUNT] = {"Augment", "Divide", "Append", "Verify", "Recover"};

const Pass *stage_pass(const Timeline *timeline, Stage stage)
{
    return stage < STAGE_VERIFY ? &timeline->sender : &timeline->receiver;
}

size_t stage_bits(const Timeline *timeline, Stage stage)
{
    if (stage_divides(stage)) {
        return stage_pass(timeline, stage)->division.input.length;
    }
    return stage == STAGE_AUGMENT && timeline->task == TASK_SEND ? timeline_degree(timeline) : 0;
}

Position position_first(const Timeline *timeline)
{
    return (Position){timeline->task == TASK_RECEIVE ? STAGE_VERIFY : STAGE_AUGMENT};
}

bool position_equal(Position a, Position b)
{
    return a.stage == b.stage && a.bit == b.bit && a.phase == b.phase;
}

static bool stops_in_augment(const Timeline *timeline, Position at)
{
    const size_t zeros = stage_bits(timeline, STAGE_AUGMENT);
    switch (at.phase) {
    case PHASE_REFLECT:
        return at.bit == 0 && timeline->reflected && timeline->message.length > 0;
    case PHASE_BRING:
        return at.bit > 0 && (zeros <= MOST_SINGLE_ZEROS || at.bit == zeros);
    case PHASE_MASK:
        return at.bit == zeros && !reg_is_zero(timeline->model.init);
    default:
        return false;
    }
}

static bool stops_in_division(const Timeline *timeline, Pace pace, Position at)
{
    if (at.phase == PHASE_RESULT) {
        return at.bit == stage_bits(timeline, at.stage);
    }
    if (at.bit == 0 || at.phase < PHASE_BRING || at.phase > PHASE_SUBTRACT) {
        return false;
    }
    if (pace == PACE_DIVISION) {
        return at.bit > timeline_degree(timeline) || at.phase == PHASE_SUBTRACT;
    }
    const size_t direct_clocks = stage_pass(timeline, at.stage)->direct.input.length;
    return at.phase != PHASE_BRING && (pace == PACE_AUGMENTED || at.bit <= direct_clocks);
}

static bool stops_at(const Timeline *timeline, Pace pace, Position at)
{
    if (at.phase == PHASE_START) {
        return at.bit == 0;
    }
    if (at.stage == STAGE_AUGMENT) {
        return stops_in_augment(timeline, at);
    }
    if (stage_divides(at.stage)) {
        return stops_in_division(timeline, pace, at);
    }
    const bool final_xor = at.stage == STAGE_APPEND && !reg_is_zero(timeline->model.xorout);
    return at.phase == PHASE_RESULT || (at.phase == PHASE_MASK && final_xor);
}

/* These two count through every stage, bit and phase like an odometer, stop or not. */
static bool count_up(const Timeline *timeline, Position *at)
{
    if (at->phase + 1 < PHASE_COUNT) {
        at->phase++;
    } else if (at->bit < stage_bits(timeline, at->stage)) {
        *at = (Position){at->stage, at->bit + 1};
    } else {
        *at = (Position){at->stage + 1};
    }
    return at->stage < STAGE_COUNT;
}

static bool count_down(const Timeline *timeline, Position *at)
{
    if (at->phase > 0) {
        at->phase--;
    } else if (at->bit > 0) {
        *at = (Position){at->stage, at->bit - 1, PHASE_RESULT};
    } else if (at->stage > position_first(timeline).stage) {
        *at = (Position){at->stage - 1, stage_bits(timeline, at->stage - 1), PHASE_RESULT};
    } else {
        return false;
    }
    return true;
}

static Position step(const Timeline *timeline, Pace pace, bool forward, Position from)
{
    Position at = from;
    while (forward ? count_up(timeline, &at) : count_down(timeline, &at)) {
        if (stops_at(timeline, pace, at)) {
            return at;
        }
    }
    return from;
}

static Position step_whole_bit(const Timeline *timeline, Pace pace, bool forward, Position at)
{
    do {
        at = step(timeline, pace, forward, at);
    } while (stage_divides(at.stage) && (at.phase == PHASE_BRING || at.phase == PHASE_DECIDE));
    return at;
}

static Position destination(const Timeline *timeline, Pace pace, Move move, Position from)
{
    const Position last = {STAGE_RECOVER, 0, PHASE_RESULT};
    switch (move) {
    case MOVE_FORWARD:
    case MOVE_BACK:
        return step(timeline, pace, move == MOVE_FORWARD, from);
    case MOVE_NEXT_BIT:
    case MOVE_PREVIOUS_BIT:
        return step_whole_bit(timeline, pace, move == MOVE_NEXT_BIT, from);
    case MOVE_NEXT_STAGE:
        return from.stage == STAGE_RECOVER ? last : (Position){from.stage + 1};
    case MOVE_PREVIOUS_STAGE:
        return (Position){step(timeline, pace, false, from).stage};
    case MOVE_FIRST:
        return position_first(timeline);
    default:
        return last;
    }
}

bool position_move(const Timeline *timeline, Pace pace, Move move, Position *position)
{
    const Position from = *position;
    *position = destination(timeline, pace, move, from);
    return !position_equal(from, *position);
}

Position position_at(const Timeline *timeline, Stage stage, size_t bit)
{
    const size_t bits = stage_bits(timeline, stage);
    if (bit == 0) {
        return (Position){stage};
    }
    if (bit <= bits) {
        return (Position){stage, bit, stage_divides(stage) ? PHASE_SUBTRACT : PHASE_BRING};
    }
    const Position end = {stage, bits, PHASE_RESULT};
    return stops_at(timeline, PACE_DIVISION, end) ? end : step(timeline, PACE_DIVISION, false, end);
}

static bool read_phase(const char *typed, const char *rest, Position *position, Fault *fault)
{
    static const char *const names[] = {":bring", ":decide", ":subtract"};
    for (unsigned i = 0; i < COUNT_OF(names); i++) {
        if (strcasecmp(rest, names[i]) == 0 && position->phase == PHASE_SUBTRACT) {
            position->phase = (Phase)(PHASE_BRING + i);
            return true;
        }
    }
    return fault_at(fault, (size_t)(rest - typed),
                    "Only :bring, :decide or :subtract can follow, after a bit of a division.");
}

bool position_read(const Timeline *timeline, const char *typed, Position *position, Fault *fault)
{
    const size_t length = strcspn(typed, ":");
    Stage stage = STAGE_AUGMENT;
    while (stage < STAGE_COUNT && (strlen(stage_names[stage]) != length ||
                                   strncasecmp(stage_names[stage], typed, length) != 0)) {
        stage++;
    }
    if (stage == STAGE_COUNT) {
        return fault_at(fault, 0, "The stages are augment, divide, append, verify and recover.");
    }
    if (stage < position_first(timeline).stage) {
        return fault_at(fault, 0, "A received word has only the stages verify and recover.");
    }
    if (typed[length] == '\0') {
        *position = position_at(timeline, stage, SIZE_MAX);
        return true;
    }
    char *rest = NULL;
    const uint64_t bit = strtoull(typed + length + 1, &rest, 10);
    if (!isdigit((unsigned char)typed[length + 1]) || bit > stage_bits(timeline, stage)) {
        return fault_at(fault, length + 1, "This stage's bits run from 0 to %s.",
                        spell_number(stage_bits(timeline, stage)).text);
    }
    *position = position_at(timeline, stage, (size_t)bit);
    return *rest == '\0' || read_phase(typed, rest, position, fault);
}
