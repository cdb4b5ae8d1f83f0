#include "tutor/problems/worksheet.h"

#include <inttypes.h>
#include <string.h>

#include "core/owned_bits.h"
#include "render/bands.h"
#include "tutor/problems/topics.h"

/* Longer divisions are set out in bits, since their terms would not fit a line. */
enum {
    MOST_TERMS_ACROSS = 16
};

static void write_trace(Document *document, const Problem *problem, Bits input, Role tail_role)
{
    const bool is_register = problem->topic == TOPIC_REGISTER;
    const Form form = is_register ? problem->form : FORM_AUGMENTED;
    Trace trace = trace_new(&problem->generator, form, reg_from(0), &input);
    const Moment moment =
        moment_at_end(&trace, form == FORM_DIRECT ? 0 : problem->generator.degree, tail_role);
    if (is_register) {
        write_register(document, &moment, false);
    } else {
        const bool terms = problem->data.kind == DATA_POLYNOMIAL &&
                           document->medium != &text_medium && input.length <= MOST_TERMS_ACROSS;
        write_division(document, &moment, (DivisionStyle){.terms = terms});
    }
    trace_free(&trace);
    bits_free(&input);
}

static void write_sum(Document *document, const Problem *problem)
{
    ChecksumTrace trace;
    checksum_trace_init(&trace, &problem->data.bits, problem->word_width, false);
    write_checksum(document, &trace, checksum_closing(&trace, CHECKSUM_COMPLEMENT));
    checksum_trace_free(&trace);
}

void write_problem_working(Document *document, const Problem *problem)
{
    if (problem->topic == TOPIC_CHECKSUM) {
        write_sum(document, problem);
    } else if (problem->topic == TOPIC_DETECT) {
        write_trace(document, problem, problem_corrupted_word(problem), ROLE_REMAINDER);
    } else if (problem->topic == TOPIC_VERIFY) {
        write_trace(document, problem, problem_codeword(problem), ROLE_REMAINDER);
    } else {
        write_trace(document, problem, problem_clocked_bits(problem), ROLE_ZEROS);
    }
}

static void write_problem(Document *document, const Problem *problem, size_t number, bool key)
{
    Question question = problem_question(problem);
    Text text = {0};
    /* The best place for a page to end is between two problems. */
    text_add(&document->output,
             document->medium == &latex_medium && number > 1 ? "\n\\filbreak" : "");
    document_heading(document, phrase("Problem %zu", number).text);
    document_paragraph(document, "%s", text_str(&question.asking));
    if (key) {
        text_add_solution(&text, &question);
        document_paragraph(document, "%s", text_str(&text));
        write_problem_working(document, problem);
    }
    text_free(&text);
    question_free(&question);
}

/* Starts a page with its title. */
static void write_title(Document *document, const char *title)
{
    Text *output = &document->output;
    const bool first = document->items++ == 0;
    if (document->medium == &latex_medium) {
        text_addf(output, "%s\\section*{", first ? "" : "\n\\clearpage\n\\setcounter{page}{1}\n");
        text_add_latex(output, title, document);
        text_add(output, "}\n");
        return;
    }
    text_add(output, first ? "" : "\n\n");
    text_repeat(output, "═", (size_t)document->width);
    text_addf(output, "\n%s\n", title);
    text_repeat(output, "═", (size_t)document->width);
    text_add(output, "\n");
}

static void write_variant(Document *document, const Sheet *sheet, const char *title, size_t variant,
                          bool key)
{
    Text heading = {0};
    text_add_printable(&heading, title, strlen(title));
    if (sheet->variants > 1) {
        text_addf(&heading, ", variant %zu", variant + 1);
    }
    text_add(&heading, key ? ": key" : "");
    if (key && sheet->drawn) {
        text_addf(&heading, " (seed %" PRIu64 ")", sheet->seed);
    }
    write_title(document, text_str(&heading));
    text_free(&heading);
    for (size_t i = 0; i < sheet->count; i++) {
        write_problem(document, &sheet->problems.items[variant * sheet->count + i], i + 1, key);
    }
}

void write_worksheet(Document *document, const Sheet *sheet, const char *title, SheetParts parts)
{
    for (size_t variant = 0; parts != PRINT_KEY && variant < sheet->variants; variant++) {
        write_variant(document, sheet, title, variant, false);
    }
    for (size_t variant = 0; parts != PRINT_SHEET && variant < sheet->variants; variant++) {
        write_variant(document, sheet, title, variant, true);
    }
}
