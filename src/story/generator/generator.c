#include "story/generator/generator.h"

#include "base/array.h"
#include "base/choices.h"
#include "story/generator/report.h"

static void enter(StoryContext *context, bool changed)
{
    GeneratorReport *report = context->state;
    const size_t subject_bits = context->subject->timeline.message.length;
    if (!changed && report->count > 0) {
        return;
    }
    if (report->count == 0 || subject_bits != report->subject_bits) {
        report->data_bits = (uint32_t)subject_bits;
    }
    report->subject_bits = subject_bits;
    report->count = MAX(report->count, 1);
    candidate_start(&report->candidates[0], &context->subject->named, context->subject);
    report->selected = MIN(report->selected, report_item_count(report) - 1);
}

/* The stages are the facts, the guarantees and the profile. */
static const unsigned first_items[] = {0, ITEM_GUARANTEES, ITEM_PROFILE};

static Stepper stepper(const StoryContext *context)
{
    const GeneratorReport *report = context->state;
    const unsigned stage =
        report->selected >= ITEM_PROFILE ? 2 : report->selected >= ITEM_GUARANTEES;
    return (Stepper){{stage, report->selected - first_items[stage]},
                     2,
                     {ITEM_GUARANTEES - 1, ITEM_DISTANCE - ITEM_GUARANTEES,
                      report_item_count(report) - ITEM_PROFILE - 1}};
}

static void go(StoryContext *context, Position position)
{
    ((GeneratorReport *)context->state)->selected =
        first_items[position.stage] + (unsigned)position.bit;
}

static bool set_rival(StoryContext *context, const char *typed, Fault *fault)
{
    GeneratorReport *report = context->state;
    NamedModel named;
    if (!generator_read(typed, &named, fault)) {
        return false;
    }
    candidate_start(&report->candidates[1], &named, context->subject);
    report->count = 2;
    report->selected = MIN(MAX(report->selected, ITEM_GUARANTEES), report_item_count(report) - 1);
    context->restart_work = true;
    return true;
}

static bool set_length(StoryContext *context, const char *value, Fault *fault)
{
    GeneratorReport *report = context->state;
    uint64_t length = 0;
    if (!number_read(value, 1, MAX_ANALYSED_BITS, &length)) {
        return fault_say(fault, "Type a number of bits from 1 to %s.",
                         spell_number(MAX_ANALYSED_BITS).text);
    }
    report->data_bits = (uint32_t)length;
    report->selected = MAX(report->selected, ITEM_GUARANTEES);
    return true;
}

static bool set_item(StoryContext *context, const char *value, Fault *fault)
{
    static const char items[] =
        "bits|polynomial|hex|catalogue|factors|period|single|double|odd|burst|distance|profile";
    unsigned item = 0;
    if (!choice_read(items, value, "The line", &item, fault)) {
        return false;
    }
    ((GeneratorReport *)context->state)->selected = item;
    return true;
}

const Story generator_story = {
    .name = "generator",
    .state_size = sizeof(GeneratorReport),
    .settings =
        (const StorySetting[]){
            {"compare", set_rival}, {"length", set_length}, {"at", set_item}, {0}},
    .enter = enter,
    .stepper = stepper,
    .go = go,
    .narrate = report_narrate,
    .next_job = report_next_job,
    .job_done = report_job_done,
};
