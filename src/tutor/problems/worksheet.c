#include "tutor/problems/worksheet.h"

#include <inttypes.h>
#include <string.h>

#include "core/owned_bits.h"
#include "render/bands.h"
#include "tutor/problems/topics.h"

/* Longer divisions are set out in bits, since their terms would not fit a line. */
enum {
    MOST_TERMS_ACROSS = 16,
    MOST_TERMS_IN_TEXT = 10,
};

/* Frees the input. */
static void write_trace(Document *document, const Problem *problem, Bits input, Role tail_role)
{
    const bool low_first = problem->data.low_first;
    const bool has_tail = problem->form == FORM_AUGMENTED && problem->topic != TOPIC_REMAINDER;
    Trace trace = trace_new(&problem->generator, problem->form, reg_from(0), &input);
    Moment moment = moment_at_end(&trace, has_tail ? problem->generator.degree : 0, tail_role);
    moment.low_first = low_first;
    if (problem->topic == TOPIC_REGISTER) {
        write_register(document, &moment, low_first);
    } else {
        const bool is_text = document->medium == &text_medium;
        const bool terms = (low_first || (problem->data.kind == DATA_POLYNOMIAL && !is_text)) &&
                           input.length <= (is_text ? MOST_TERMS_IN_TEXT : MOST_TERMS_ACROSS);
        if (low_first && !terms) {
            document_paragraph(document,
                               "To fit the page, this division is in bits from the highest power.");
        }
        write_division(document, &moment, (DivisionStyle){.terms = terms});
    }
    trace_free(&trace);
    bits_free(&input);
}

static void write_resting_circuit(Document *document, const Problem *problem)
{
    Bits none = bits_new(0);
    Trace trace = trace_new(&problem->generator, problem->form, reg_from(0), &none);
    write_circuit(document, &(Moment){&trace}, problem->data.low_first);
    trace_free(&trace);
    bits_free(&none);
}

void write_problem_figure(Document *document, const Problem *problem)
{
    if (problem_shows_circuit(problem)) {
        write_resting_circuit(document, problem);
    }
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
    const SolvedBy solved_by = topic_types[problem->topic]->solved_by;
    if (solved_by == SOLVED_BY_SUM) {
        write_sum(document, problem);
    } else if (solved_by == SOLVED_BY_FORGERY) {
        write_trace(document, problem, problem_corrupted_word(problem), ROLE_REMAINDER);
    } else if (solved_by == SOLVED_BY_DIVISION || solved_by == SOLVED_BY_REGISTER) {
        write_trace(document, problem, problem_clocked_bits(problem),
                    problem_gives_dividend(problem) ? ROLE_REMAINDER : ROLE_ZEROS);
    } else if (solved_by == SOLVED_BY_CIRCUIT && !problem_shows_circuit(problem)) {
        write_resting_circuit(document, problem);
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
    text_add_asking(&text, &question);
    document_paragraph(document, "%s", text_str(&text));
    write_problem_figure(document, problem);
    if (key) {
        text_cut(&text, 0);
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
