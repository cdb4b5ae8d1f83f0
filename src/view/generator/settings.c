#include "view/generator/settings.h"

#include <ctype.h>
#include <string.h>

#include "base/array.h"
#include "narration/findings.h"
#include "view/generator/panels.h"
#include "view/requests.h"

static bool preview_rival(void *owner, const char *typed, Text *reading, Fault *fault)
{
    (void)owner;
    NamedModel named;
    if (!generator_read(typed, &named, fault)) {
        return false;
    }
    generator_describe(reading, &named);
    return true;
}

static bool accept_rival(void *owner, const char *typed, Fault *fault)
{
    GeneratorReport *report = ((ViewContext *)owner)->state;
    NamedModel named;
    if (!generator_read(typed, &named, fault)) {
        return false;
    }
    candidate_start(&report->candidates[1], &named, ((ViewContext *)owner)->subject);
    report->count = 2;
    report->selected = MIN(MAX(report->selected, ITEM_GUARANTEES), report_item_count(report) - 1);
    request_work(owner);
    return true;
}

void report_ask_rival(ViewContext *context)
{
    Prompt prompt = {.label = "Compare with", .preview = preview_rival, .accept = accept_rival};
    text_add(&prompt.question, "A second generator, such as 10111, x^4+x+1 or CRC-32C.");
    request_prompt(context, prompt);
}

/* Digits, which may be grouped with commas as the screen has them. */
static bool accept_length(void *owner, const char *typed, Fault *fault)
{
    uint64_t length = 0;
    const char *next = typed + strspn(typed, " ");
    for (; isdigit((unsigned char)*next) && length <= MAX_ANALYSED_BITS; next++) {
        length = 10 * length + (uint64_t)(*next - '0');
        next += next[1] == ',' && strspn(next + 2, "0123456789") == 3 ? 1 : 0;
    }
    if (length == 0 || length > MAX_ANALYSED_BITS || next[strspn(next, " ")] != '\0') {
        return fault_say(fault, "Type a number of bits from 1 to %s.",
                         spell_number(MAX_ANALYSED_BITS).text);
    }
    GeneratorReport *report = ((ViewContext *)owner)->state;
    report->data_bits = (uint32_t)length;
    report->selected = MAX(report->selected, ITEM_GUARANTEES);
    return true;
}

void report_ask_length(ViewContext *context)
{
    const GeneratorReport *report = context->state;
    Prompt prompt = {.label = "Bits of data", .accept = accept_length};
    text_addf(&prompt.question, "The length to judge it at, without the CRC. Your data has %s.",
              spell_count(report->subject_bits, "bit").text);
    request_prompt(context, prompt);
}

static const char *item_name(unsigned item)
{
    if (item >= ITEM_DISTANCE) {
        return item == ITEM_DISTANCE ? "distance" : "profile";
    }
    return item < ITEM_GUARANTEES ? item_label(item) : error_kind_name(item - ITEM_GUARANTEES);
}

static bool select_item(GeneratorReport *report, const char *name, Fault *fault)
{
    for (unsigned item = 0; item <= ITEM_PROFILE; item++) {
        if (strcmp(item_name(item), name) == 0) {
            report->selected = item;
            return true;
        }
    }
    return fault_say(fault, "The lines are bits, polynomial, hex, catalogue, factors, period, "
                            "single, double, odd, burst, distance and profile.");
}

bool report_configure(ViewContext *context, const char *name, const char *value, Fault *fault)
{
    if (strcmp(name, "compare") == 0) {
        return accept_rival(context, value, fault);
    }
    if (strcmp(name, "length") == 0) {
        return accept_length(context, value, fault);
    }
    if (strcmp(name, "at") == 0) {
        return select_item(context->state, value, fault);
    }
    return fault_say(fault, "This view's settings are compare, length and at.");
}
