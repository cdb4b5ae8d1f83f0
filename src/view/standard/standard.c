/* The Standard view: from plain division to the value that a library returns. */
#include <string.h>

#include "base/array.h"
#include "figure/standard.h"
#include "narration/standard.h"
#include "view/requests.h"
#include "view/standard/state.h"

enum {
    CHANGE_OWN,
    STEP_THROUGH,
    STEP_THROUGH_RECEIVER,
    SWAP_BYTES,
    CHANGE_ANY,
};

static const Binding keys[] = {
    {{PRESS_ENTER}, CHANGE_OWN, "change this stage's parameter", "change"},
    {{PRESS_ENTER}, STEP_THROUGH, "step through the division", "step through"},
    {{PRESS_ENTER}, STEP_THROUGH_RECEIVER, "step through the receiver's division", "step through"},
    {{PRESS_ENTER}, SWAP_BYTES, "store the CRC's bytes in the other order", "other order"},
    {{'m'}, CHANGE_ANY, "change any of the model's six parameters", "parameters"},
    {{0}},
};

static void free_state(void *view_state)
{
    StandardState *state = view_state;
    standard_free(&state->standard);
    for (size_t i = 0; i < STANDARD_STAGES; i++) {
        purpose_free(&state->purposes[i]);
    }
}

/* The stage stays, so that the effect of a change is seen where it was made. */
static void enter(ViewContext *context, bool changed)
{
    StandardState *state = context->state;
    const Subject *subject = context->subject;
    if (!changed && state->standard.wire.bytes) {
        return;
    }
    free_state(state);
    state->standard =
        standard_new(&subject->data, &subject->named.model, subject->options.task == TASK_RECEIVE);
    for (StandardStage stage = 0; stage < STANDARD_STAGES; stage++) {
        purpose_init(&state->purposes[stage], &state->standard, stage);
    }
}

static void step_through(ViewContext *context, bool receiver)
{
    const Standard *standard = &((const StandardState *)context->state)->standard;
    Setup setup = subject_setup(context->subject);
    if (!receiver && standard->received) {
        data_free(&setup.data);
        setup.data = data_clone(&standard->data);
        setup.field_count = 0;
    }
    setup.options.task = receiver && standard->received ? TASK_RECEIVE : TASK_SEND;
    request_scene(context, &setup, "divide", receiver ? "verify:0" : "divide:0");
}

static void act(ViewContext *context, int action)
{
    StandardState *state = context->state;
    if (action == SWAP_BYTES) {
        state->standard.swapped = !state->standard.swapped;
    } else if (action == CHANGE_OWN) {
        edit_parameter(context, stage_parameter(state->stage));
    } else if (action == CHANGE_ANY) {
        request_parameter_menu(context);
    } else {
        step_through(context, action == STEP_THROUGH_RECEIVER);
    }
}

static bool offers(const ViewContext *context, int action)
{
    const StandardState *state = context->state;
    const StandardStage stage = state->stage;
    switch (action) {
    case SWAP_BYTES:
        return stage == STANDARD_WIRE && standard_has_byte_order(&state->standard) &&
               !state->standard.received;
    case CHANGE_OWN:
        return stage_parameter(stage) != PARAMETER_COUNT;
    case STEP_THROUGH:
        return stage == STANDARD_DIVIDE;
    case STEP_THROUGH_RECEIVER:
        return stage == STANDARD_RESIDUE;
    default:
        return true;
    }
}

static bool move(ViewContext *context, Move move)
{
    StandardState *state = context->state;
    const int last = 2 * STANDARD_STAGES - 1;
    const int opening = 2 * (int)state->stage;
    const int from = opening + state->why;
    const int targets[] = {
        [MOVE_FORWARD] = from + 1,
        [MOVE_BACK] = from - 1,
        [MOVE_NEXT_BIT] = opening + 2,
        [MOVE_PREVIOUS_BIT] = opening - 2,
        [MOVE_NEXT_STAGE] = opening + 2,
        [MOVE_PREVIOUS_STAGE] = state->why ? opening : opening - 2,
        [MOVE_FIRST] = 0,
        [MOVE_LAST] = last,
    };
    const int to = MIN(MAX(targets[move], 0), last);
    state->stage = (StandardStage)(to / 2);
    state->why = to % 2 == 1;
    return to != from;
}

static size_t last_place(const ViewContext *context)
{
    (void)context;
    return STANDARD_STAGES;
}

/* On screen the stages count from 1. */
static void go_to(ViewContext *context, size_t place)
{
    StandardState *state = context->state;
    state->stage = (StandardStage)(place - (place > 0));
    state->why = false;
}

static void describe_step(const StandardState *state, Text *sentence)
{
    if (state->why) {
        text_add(sentence, text_str(&state->purposes[state->stage].sentence));
    } else {
        narrate_standard(sentence, &state->standard, state->stage);
    }
}

static void narrate(const ViewContext *context, Text *sentence)
{
    const StandardState *state = context->state;
    describe_step(state, sentence);
    if (state->why) {
        return;
    }
    if (state->stage == STANDARD_POLY && model_is_plain(&state->standard.model)) {
        text_add(sentence, " Here no later stage changes that: press g and try CRC-32.");
    } else if (state->stage == STANDARD_POLY) {
        text_add(sentence, " Press → to see how the standard goes on from there.");
    } else if (state->stage == STANDARD_DIVIDE) {
        text_add(sentence, " Press Enter to step through it, and Esc to come back.");
    }
}

static bool write_step(const ViewContext *context, Document *document)
{
    const StandardState *state = context->state;
    Figure figure = {0};
    Text sentence = {0};
    if (state->why) {
        figure_purpose(&figure, &state->purposes[state->stage], document->width);
    } else {
        figure_standard_stage(&figure, &state->standard, state->stage, true, document->width,
                              INT16_MAX);
    }
    describe_step(state, &sentence);
    document_heading(document, standard_titles[state->stage]);
    document_figure(document, &figure);
    document_paragraph(document, "%s", text_str(&sentence));
    text_free(&sentence);
    return true;
}

static bool set_byte_order(Standard *standard, const char *value, Fault *fault)
{
    const bool low = strcmp(value, "low-first") == 0;
    if (!low && strcmp(value, "high-first") != 0) {
        return fault_say(fault, "The order of the CRC's bytes is high-first or low-first.");
    }
    if (!standard_has_byte_order(standard) || standard->received) {
        return fault_say(fault, "Only a sender's CRC of several whole bytes has an order.");
    }
    standard->swapped = low != standard->model.refout;
    return true;
}

/* at: STAGE, or STAGE:why for the second of its steps. */
static bool configure(ViewContext *context, const char *name, const char *value, Fault *fault)
{
    StandardState *state = context->state;
    const size_t size = strcspn(value, ":");
    if (strcmp(name, "order") == 0) {
        return set_byte_order(&state->standard, value, fault);
    }
    if (strcmp(name, "at") != 0) {
        return fault_say(fault, "The Standard view's settings are order and at.");
    }
    if (value[size] && strcmp(value + size, ":why") != 0) {
        return fault_say(fault, "Only :why can follow a standard's stage.");
    }
    if (!standard_stage_read(value, size, &state->stage, fault)) {
        return false;
    }
    state->why = value[size] != '\0';
    return true;
}

const View standard_view = {
    .name = "standard",
    .title = "Standard",
    .state_size = sizeof(StandardState),
    .enter = enter,
    .free_state = free_state,
    .draw = draw_standard,
    .narrate = narrate,
    .draw_big = draw_big_standard,
    .write = write_step,
    .move = move,
    .place_name = "stage",
    .last_place = last_place,
    .go_to = go_to,
    .keys = keys,
    .act = act,
    .offers = offers,
    .ask = ask_standard,
    .configure = configure,
};
