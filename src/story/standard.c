#include "story/standard.h"

#include <limits.h>
#include <string.h>

#include "base/choices.h"
#include "figure/standard.h"
#include "narration/standard.h"
#include "narration/standard_values.h"
#include "story/standard_brief.h"

static void free_state(void *view_state)
{
    StandardState *state = view_state;
    standard_free(&state->standard);
    for (size_t i = 0; i < STANDARD_STAGES; i++) {
        purpose_free(&state->purposes[i]);
    }
}

/* The stage stays, so that the effect of a change is seen where it was made. */
static void enter(StoryContext *context, bool changed)
{
    StandardState *state = context->state;
    const Subject *subject = context->subject;
    if (!changed && state->standard.wire.bytes) {
        return;
    }
    free_state(state);
    state->standard =
        standard_new(&subject->data, &subject->named.model, subject->options.received);
    for (StandardStage stage = 0; stage < STANDARD_STAGES; stage++) {
        purpose_init(&state->purposes[stage], &state->standard, stage);
    }
}

static Stop stop_at(const void *topic, Position at)
{
    (void)topic;
    return at.phase == 0 ? STOP_WHOLE : STOP_PART;
}

static Stepper stepper(const StoryContext *context)
{
    const StandardState *state = context->state;
    return (Stepper){{state->stage, 0, state->why}, STANDARD_STAGES - 1, {0}, 1, stop_at};
}

static void go(StoryContext *context, Position position)
{
    StandardState *state = context->state;
    state->stage = position.stage;
    state->why = position.phase > 0;
}

static size_t last_place(const StoryContext *context)
{
    (void)context;
    return STANDARD_STAGES;
}

/* On screen the stages count from 1. */
static void go_to_place(StoryContext *context, size_t place)
{
    go(context, (Position){(unsigned)place - (place > 0)});
}

static void narrate(const StoryContext *context, Text *sentence)
{
    const StandardState *state = context->state;
    if (state->why) {
        text_add(sentence, text_str(&state->purposes[state->stage].sentence));
    } else {
        narrate_standard(sentence, &state->standard, state->stage);
    }
}

static bool write_figure(const StoryContext *context, Document *document)
{
    const StandardState *state = context->state;
    Figure figure = {0};
    if (context->hide_answer) {
        return false;
    }
    if (state->why) {
        figure_purpose(&figure, &state->purposes[state->stage], document->width);
    } else {
        figure_standard_stage(&figure, &state->standard, state->stage, story_is_live(context),
                              document->width, INT_MAX);
    }
    document_figure(document, &figure);
    return true;
}

static bool set_byte_order(StoryContext *context, const char *value, Fault *fault)
{
    Standard *standard = &((StandardState *)context->state)->standard;
    unsigned low_first = 0;
    if (!choice_read("high-first|low-first", value, "The order of the CRC's bytes", &low_first,
                     fault)) {
        return false;
    }
    if (!standard_has_byte_order(standard) || standard->received) {
        return fault_say(fault, "Only a sender's CRC of several whole bytes has an order.");
    }
    standard->swapped = (low_first == 1) != standard->model.refout;
    return true;
}

/* STAGE, or STAGE:why for the second of its steps. */
static bool set_position(StoryContext *context, const char *value, Fault *fault)
{
    const size_t size = strcspn(value, ":");
    StandardStage stage = 0;
    if (value[size] && strcmp(value + size, ":why") != 0) {
        return fault_say(fault, "Only :why can follow a standard's stage.");
    }
    while (stage < STANDARD_STAGES && (strlen(standard_names[stage]) != size ||
                                       strncmp(standard_names[stage], value, size) != 0)) {
        stage++;
    }
    if (stage == STANDARD_STAGES) {
        return fault_say(fault, "The standard's stages are poly, refin, init, divide, refout, "
                                "xorout, wire and residue.");
    }
    go(context, (Position){stage, 0, value[size] != '\0'});
    return true;
}

const Story standard_story = {
    .name = "standard",
    .state_size = sizeof(StandardState),
    .settings = (const StorySetting[]){{"order", set_byte_order}, {"at", set_position}, {0}},
    .enter = enter,
    .free_state = free_state,
    .stepper = stepper,
    .go = go,
    .place_name = "stage",
    .last_place = last_place,
    .go_to_place = go_to_place,
    .narrate = narrate,
    .write = write_figure,
    .ask = ask_standard,
};
