/* The Generator view: what a generator is, and what it is sure to catch. */
#include <inttypes.h>

#include "analysis/wide.h"
#include "base/array.h"
#include "core/owned_bits.h"
#include "notation/limits.h"
#include "view/generator/panels.h"
#include "view/generator/settings.h"
#include "view/requests.h"

enum {
    SELECT_NEXT,
    SELECT_PREVIOUS,
    TRY_WITNESS,
    SHOW_IN_FULL,
    COMPARE,
    STOP_COMPARING,
    ASK_LENGTH,
    SEARCH_ON,
};

static const Binding keys[] = {
    {{PRESS_DOWN, PRESS_RIGHT}, SELECT_NEXT, "select the next line", "select", "↑↓"},
    {{PRESS_UP, PRESS_LEFT}, SELECT_PREVIOUS, "select the line before"},
    {{PRESS_ENTER}, TRY_WITNESS, "load this line's error into the Channel view", "try it"},
    {{PRESS_ENTER}, SHOW_IN_FULL, "show the spellings and factors in full", "in full"},
    {{'r'}, SEARCH_ON, "search for longer", "search on"},
    {{'v'}, COMPARE, "compare with a second generator", "compare"},
    {{'V'}, STOP_COMPARING, "drop the second generator", "drop it"},
    {{'n'}, ASK_LENGTH, "judge it with another length of data", "length"},
    {{0}},
};

static void enter(ViewContext *context, bool changed)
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

static unsigned destination(const GeneratorReport *report, Move move)
{
    const unsigned at = report->selected;
    const unsigned last = report_item_count(report) - 1;
    switch (move) {
    case MOVE_FORWARD:
    case MOVE_NEXT_BIT:
        return MIN(at + 1, last);
    case MOVE_BACK:
    case MOVE_PREVIOUS_BIT:
        return MAX(at, 1) - 1;
    case MOVE_NEXT_STAGE:
        return at < ITEM_GUARANTEES ? ITEM_GUARANTEES : MAX(at, ITEM_PROFILE);
    case MOVE_PREVIOUS_STAGE:
        return at >= ITEM_PROFILE ? ITEM_GUARANTEES : 0;
    default:
        return move == MOVE_FIRST ? 0 : last;
    }
}

static bool move(ViewContext *context, Move move)
{
    GeneratorReport *report = context->state;
    const unsigned from = report->selected;
    report->selected = destination(report, move);
    return report->selected != from;
}

/* The data at hand, followed by as many zeros as make it this long. */
static void open_with_longer_data(ViewContext *context, size_t data_bits, const char *place)
{
    const Bits *message = &context->subject->timeline.message;
    Setup setup = {.data = {bits_new(data_bits), DATA_BITS},
                   .named = context->subject->named,
                   .options = context->subject->options};
    setup.data.kind = setup.named.model.refin ? DATA_WIRE : DATA_BITS;
    setup.options.task = TASK_SEND;
    bits_copy(&setup.data.bits, 0, message, 0, message->length);
    request_scene(context, &setup, "channel", place);
}

static void try_witness(ViewContext *context)
{
    const GeneratorReport *report = context->state;
    Flips witness;
    Reg needed;
    report_witness(report, report->selected, &witness, &needed);
    if (wide_less(reg_from(MAX_DATA_BITS), needed)) {
        request_notice(context, "This error needs more data than the limit of %s bits.",
                       spell_number(MAX_DATA_BITS).text);
        return;
    }
    Text place = {0};
    for (unsigned i = 0; i < witness.weight; i++) {
        text_addf(&place, "%s%" PRIu32, i == 0 ? "flips:" : ",", witness.powers[i]);
    }
    if (needed.low <= report->subject_bits) {
        request_view(context, "channel", "at", text_str(&place));
    } else {
        open_with_longer_data(context, (size_t)needed.low, text_str(&place));
    }
    text_free(&place);
}

static void show_in_full(ViewContext *context)
{
    const GeneratorReport *report = context->state;
    Text page = {0};
    for (unsigned i = 0; i < report->count; i++) {
        for (unsigned item = 0; item < ITEM_GUARANTEES; item++) {
            text_addf(&page, "%s: ", item_label(item));
            text_add_item(&page, &report->candidates[i].profile.anatomy, item);
            text_add(&page, "\n");
        }
        text_add(&page, i + 1 < report->count ? "\nCompared with\n\n" : "");
    }
    request_page(context, "Spellings, factors and period", &page);
}

static void act(ViewContext *context, int action)
{
    GeneratorReport *report = context->state;
    switch (action) {
    case SELECT_NEXT:
    case SELECT_PREVIOUS:
        move(context, action == SELECT_NEXT ? MOVE_FORWARD : MOVE_BACK);
        break;
    case TRY_WITNESS:
        try_witness(context);
        break;
    case SHOW_IN_FULL:
        show_in_full(context);
        break;
    case COMPARE:
        report_ask_rival(context);
        break;
    case ASK_LENGTH:
        report_ask_length(context);
        break;
    case STOP_COMPARING:
        report->count = 1;
        report->selected = MIN(report->selected, report_item_count(report) - 1);
        request_work(context);
        break;
    default:
        report_extend(report);
        request_work(context);
    }
}

static bool offers(const ViewContext *context, int action)
{
    const GeneratorReport *report = context->state;
    Flips witness;
    Reg data_bits;
    switch (action) {
    case TRY_WITNESS:
        return report_witness(report, report->selected, &witness, &data_bits);
    case SHOW_IN_FULL:
        return report->selected < ITEM_GUARANTEES;
    case STOP_COMPARING:
        return report->count > 1;
    case SEARCH_ON:
        return report_open_rows(report) > 0 &&
               (context->work_stopped || !report_is_searching(report));
    default:
        return true;
    }
}

const View generator_view = {
    .name = "generator",
    .title = "Generator",
    .state_size = sizeof(GeneratorReport),
    .enter = enter,
    .draw = report_draw,
    .narrate = report_narrate,
    .move = move,
    .keys = keys,
    .act = act,
    .offers = offers,
    .configure = report_configure,
    .next_job = report_next_job,
    .job_done = report_job_done,
};
