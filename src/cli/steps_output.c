#include "cli/steps_output.h"

#include <string.h>

#include "cli/operands.h"
#include "cli/output.h"
#include "cli/steps_json.h"
#include "cli/steps_standard.h"
#include "narration/timeline.h"
#include "render/working.h"

bool read_setup(const Arguments *arguments, const char *data, const char *generator, Setup *setup)
{
    const bool received = option_given(arguments, "received");
    const bool naive = option_given(arguments, "no-augment");
    if (received && naive) {
        return refuse("a received word is never augmented, so leave out --no-augment.");
    }
    const Task sending = naive ? TASK_NAIVE : TASK_SEND;
    const HighEnd end = option_choice(arguments, "high-end") == 0 ? END_LEFT : END_RIGHT;
    setup->options = (Options){
        .task = received ? TASK_RECEIVE : sending,
        .zero_rows = option_given(arguments, "zero-rows"),
        .terms = option_given(arguments, "terms"),
        .hide_register = option_given(arguments, "no-register"),
        .forms = (Forms)option_choice(arguments, "form"),
        .high_end = option_given(arguments, "high-end") ? end : END_BY_MODEL,
        .big = option_given(arguments, "big"),
        .ask_class = option_given(arguments, "ask"),
    };
    if (naive && setup->options.forms != SHOW_AUGMENTED) {
        return refuse("the direct form has no zeros to leave out, so leave out --no-augment.");
    }
    if (!read_problem_operands(data, generator, received, &setup->data, &setup->named)) {
        return false;
    }
    Fault fault = {0};
    if (!setup_check(&setup->data, &setup->named.model, setup->options.task, &fault)) {
        data_free(&setup->data);
        return refuse_operand("--no-augment", &fault, "", 0);
    }
    return true;
}

Document printed_document(const Arguments *arguments)
{
    const Medium *const media[] = {
        [FORMAT_TEXT] = &text_medium, [FORMAT_LATEX] = &latex_medium, [FORMAT_SVG] = &svg_medium};
    const bool text = arguments->format == FORMAT_TEXT;
    Document document = {media[arguments->format],
                         .width = text ? output_width() : 80,
                         .ascii = text && output_is_ascii(),
                         .black = option_given(arguments, "black"),
                         .fragment = option_given(arguments, "fragment"),
                         .flush = print_text};
    document_begin(&document);
    return document;
}

void finish_printed_document(Document *document)
{
    document_end(document);
    if (document->missing_glyph != 0) {
        notify("%s", document_warning(document).text);
    }
}

static bool view_is(const Arguments *arguments, const char *name)
{
    const char *view = option_value(arguments, "view");
    return view && strcmp(view, name) == 0;
}

/* The visualizer has views that are not printed, and there --at means a place in that view. */
static const char *printed_place(const Arguments *arguments)
{
    const bool printed = !option_given(arguments, "view") || view_is(arguments, "divide") ||
                         view_is(arguments, "register");
    return printed ? option_value(arguments, "at") : NULL;
}

static void write_sentence(Document *document, const Subject *subject, Position position,
                           bool as_register)
{
    const Timeline *timeline = &subject->timeline;
    const Forms forms = subject->options.forms;
    Text sentence = {0};
    if (!as_register) {
        narrate_division(&sentence, timeline, position, (Wording){subject->options.terms});
    } else if (forms == SHOW_BOTH) {
        narrate_both_registers(&sentence, timeline, position, subject_high_end_right(subject));
    } else {
        narrate_register(&sentence, timeline, position,
                         forms == SHOW_DIRECT ? FORM_DIRECT : FORM_AUGMENTED,
                         subject_high_end_right(subject));
    }
    document_paragraph(document, "%s", text_str(&sentence));
    text_free(&sentence);
}

/* What is done to the data before the division is not to be seen in the division itself. */
static void write_preparation(Document *document, const Subject *subject)
{
    const Timeline *timeline = &subject->timeline;
    Position at = position_first(timeline);
    if (at.stage == STAGE_VERIFY || timeline->task == TASK_NAIVE) {
        write_sentence(document, subject, at, false);
    }
    while (position_move(timeline, PACE_DIVISION, MOVE_FORWARD, &at) && at.stage == STAGE_AUGMENT) {
        if (at.phase != PHASE_BRING || at.bit == timeline_degree(timeline)) {
            write_sentence(document, subject, at, false);
        }
    }
}

static void write_figures(Document *document, const Arguments *arguments, const Subject *subject)
{
    const Timeline *timeline = &subject->timeline;
    const Position position = subject->position;
    const Options *options = &subject->options;
    if (!stage_divides(position.stage)) {
        write_stage(document, timeline, position);
    } else if (!view_is(arguments, "register")) {
        const Moment moment = moment_at(timeline, position, FORM_AUGMENTED);
        write_division(
            document, &moment,
            (DivisionStyle){options->zero_rows, option_given(arguments, "whole"), options->terms});
    } else {
        for (Form form = FORM_AUGMENTED; form <= FORM_DIRECT; form++) {
            const Moment moment = moment_at(timeline, position, form);
            if (options->forms == SHOW_BOTH ||
                (options->forms == SHOW_DIRECT) == (form == FORM_DIRECT)) {
                write_register(document, &moment, subject_high_end_right(subject));
            }
        }
    }
}

/* Text tells the story around the figures; LaTeX and SVG are the figures alone, for slides. */
static void write_working(const Arguments *arguments, const Subject *subject)
{
    const Timeline *timeline = &subject->timeline;
    const bool told = arguments->format == FORMAT_TEXT;
    const bool whole_story = told && !printed_place(arguments);
    const bool as_register = view_is(arguments, "register");
    Document document = printed_document(arguments);
    if (told) {
        print_readings(&subject->data, &subject->named, timeline->task == TASK_RECEIVE);
        document.items++;
    }
    if (whole_story && as_register) {
        write_sentence(&document, subject, (Position){subject->position.stage}, true);
    } else if (whole_story) {
        write_preparation(&document, subject);
    }
    write_figures(&document, arguments, subject);
    if (told) {
        write_sentence(&document, subject, subject->position, as_register);
    }
    if (whole_story && timeline->task != TASK_RECEIVE) {
        if (!reg_is_zero(timeline->expected)) {
            write_sentence(&document, subject, (Position){STAGE_APPEND, 0, PHASE_MASK}, false);
        }
        write_sentence(&document, subject, position_at(timeline, STAGE_APPEND, SIZE_MAX), false);
    }
    document_end(&document);
}

bool check_page_request(const Arguments *arguments, const Data *data)
{
    const bool for_page = arguments->format == FORMAT_LATEX || arguments->format == FORMAT_SVG;
    if ((for_page || option_given(arguments, "whole")) && data->bits.length > MAX_PAGE_BITS) {
        return refuse("%s for pages, and the limit is %d bits of data. This has %s.",
                      for_page ? "LaTeX and SVG are" : "--whole is", MAX_PAGE_BITS,
                      spell_number(data->bits.length).text);
    }
    if (option_given(arguments, "fragment") && arguments->format != FORMAT_LATEX) {
        return refuse("--fragment goes with --format latex.");
    }
    return true;
}

static bool choose_position(const Arguments *arguments, Subject *subject)
{
    const Timeline *timeline = &subject->timeline;
    const char *typed = printed_place(arguments);
    const Stage division = timeline->task == TASK_RECEIVE ? STAGE_VERIFY : STAGE_DIVIDE;
    subject->position = position_at(timeline, division, SIZE_MAX);
    Fault fault = {0};
    return !typed || position_read(timeline, typed, &subject->position, &fault) ||
           refuse_operand("--at", &fault, typed, strlen(typed));
}

Status print_steps(const Arguments *arguments, Setup *setup)
{
    Subject subject = {0};
    subject_load(&subject, setup);
    Status status = STATUS_DONE;
    const bool standard = view_is(arguments, "standard");
    if (!check_page_request(arguments, &subject.data) ||
        (!standard && !choose_position(arguments, &subject))) {
        status = STATUS_REFUSED;
    } else if (standard) {
        status = print_standard_steps(arguments, &subject.data, &subject.named);
    } else if (arguments->format == FORMAT_JSON) {
        print_steps_json(&subject, view_is(arguments, "register"));
    } else {
        write_working(arguments, &subject);
    }
    subject_free(&subject);
    return status;
}
