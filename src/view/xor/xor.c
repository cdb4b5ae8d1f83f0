/* The XOR view: one subtraction, column by column, beside ordinary subtraction. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "core/owned_bits.h"
#include "figure/moment.h"
#include "narration/subtraction.h"
#include "tutor/step_questions.h"
#include "view/requests.h"
#include "view/xor/state.h"

enum {
    TYPE_NUMBERS,
    USE_DIVISION
};

static const Binding keys[] = {
    {{'n'}, TYPE_NUMBERS, "type two numbers of your own", "numbers"},
    {{'r'}, USE_DIVISION, "go back to the division's rows", "division's rows"},
    {{0}},
};

static void load(XorState *state, Bits a, Bits b)
{
    const Subtraction fresh = subtraction_new(&a, &b);
    subtraction_free(&state->subtraction);
    state->subtraction = fresh;
    state->step = 0;
    bits_free(&a);
    bits_free(&b);
}

/* The subtraction at the division's current bit, or else the latest before it, or the first. */
static void load_division_rows(ViewContext *context)
{
    XorState *state = context->state;
    const Subject *subject = context->subject;
    const Moment moment = moment_at(&subject->timeline, subject->position, FORM_AUGMENTED);
    size_t index = bits_previous_one(&moment.trace->feedback, moment.bit);
    index = index != BITS_NONE ? index : bits_next_one(&moment.trace->feedback, 0);
    state->typed = false;
    state->clock = index != BITS_NONE ? index + 1 : 0;
    if (state->clock == 0) {
        load(state, bits_from_digits("10101001"), bits_from_digits("00111010"));
        return;
    }
    const Step step = trace_step(moment.trace, state->clock);
    load(state, step_window(&step, moment.trace->generator.degree),
         bits_from_generator(&moment.trace->generator));
}

static void enter(ViewContext *context, bool changed)
{
    XorState *state = context->state;
    if (changed || !position_equal(state->source, context->subject->position)) {
        state->source = context->subject->position;
        load_division_rows(context);
    }
}

static void free_state(void *view_state)
{
    XorState *state = view_state;
    subtraction_free(&state->subtraction);
    bits_free(&state->first);
}

static bool read_number(const char *typed, Text *reading, Bits *bits, Fault *fault)
{
    Data data = {0};
    if (!data_read(typed, strlen(typed), NULL, &data, fault)) {
        return false;
    }
    if (reading) {
        data_describe(reading, &data);
    }
    *bits = bits_clone(&data.bits);
    data_free(&data);
    return true;
}

static bool preview(void *owner, const char *typed, Text *reading, Fault *fault)
{
    (void)owner;
    Bits bits = {0};
    const bool read = read_number(typed, reading, &bits, fault);
    bits_free(&bits);
    return read;
}

static bool accept_second(void *owner, const char *typed, Fault *fault)
{
    XorState *state = ((ViewContext *)owner)->state;
    Bits second = {0};
    if (!read_number(typed, NULL, &second, fault)) {
        return false;
    }
    load(state, bits_clone(state->first.bytes ? &state->first : &state->subtraction.a), second);
    state->typed = true;
    state->clock = 0;
    return true;
}

static bool read_first(XorState *state, const char *typed, Fault *fault)
{
    bits_free(&state->first);
    return read_number(typed, NULL, &state->first, fault);
}

static bool accept_first(void *owner, const char *typed, Fault *fault)
{
    ViewContext *context = owner;
    if (!read_first(context->state, typed, fault)) {
        return false;
    }
    request_prompt(context, (Prompt){"Second number", .preview = preview, .accept = accept_second});
    return true;
}

static void act(ViewContext *context, int action)
{
    if (action == USE_DIVISION) {
        load_division_rows(context);
    } else {
        request_prompt(context,
                       (Prompt){"First number", .preview = preview, .accept = accept_first});
    }
}

static bool offers(const ViewContext *context, int action)
{
    const XorState *state = context->state;
    return action != USE_DIVISION || state->typed;
}

static bool move(ViewContext *context, Move move)
{
    XorState *state = context->state;
    const size_t from = state->step;
    const size_t last = subtraction_last_step(&state->subtraction);
    const size_t compared = last - 1;
    const size_t targets[] = {
        [MOVE_FORWARD] = MIN(from + 1, last),
        [MOVE_BACK] = from - (from > 0),
        [MOVE_NEXT_BIT] = MIN(from + 1, last),
        [MOVE_PREVIOUS_BIT] = from - (from > 0),
        [MOVE_NEXT_STAGE] = from < compared ? compared : last,
        [MOVE_PREVIOUS_STAGE] = from > compared ? compared : 0,
        [MOVE_FIRST] = 0,
        [MOVE_LAST] = last,
    };
    state->step = targets[move];
    return state->step != from;
}

static size_t last_place(const ViewContext *context)
{
    const XorState *state = context->state;
    return state->subtraction.a.length;
}

static void go_to(ViewContext *context, size_t place)
{
    XorState *state = context->state;
    state->step = place;
}

static void narrate(const ViewContext *context, Text *sentence)
{
    const XorState *state = context->state;
    narrate_subtraction(sentence, &state->subtraction, state->step);
}

static bool ask(const ViewContext *context, Question *question)
{
    const XorState *state = context->state;
    return ask_subtraction(&state->subtraction, state->step, question);
}

static bool configure(ViewContext *context, const char *name, const char *value, Fault *fault)
{
    XorState *state = context->state;
    if (strcmp(name, "first") == 0) {
        return read_first(state, value, fault);
    }
    if (strcmp(name, "second") == 0) {
        return accept_second(context, value, fault);
    }
    if (strcmp(name, "at") != 0) {
        return fault_say(fault, "The XOR view's settings are first, second and at.");
    }
    const size_t last = subtraction_last_step(&state->subtraction);
    char *end = NULL;
    const uint64_t step = strtoull(value, &end, 10);
    if (!isdigit((unsigned char)*value) || *end || step > last) {
        return fault_say(fault, "The steps of this subtraction run from 0 to %zu.", last);
    }
    state->step = (size_t)step;
    return true;
}

const View xor_view = {
    .name = "xor",
    .title = "XOR",
    .state_size = sizeof(XorState),
    .enter = enter,
    .free_state = free_state,
    .draw = draw_xor,
    .narrate = narrate,
    .draw_big = draw_big_xor,
    .move = move,
    .place_name = "column",
    .last_place = last_place,
    .go_to = go_to,
    .keys = keys,
    .act = act,
    .offers = offers,
    .ask = ask,
    .configure = configure,
};
