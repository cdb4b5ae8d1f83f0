#include <inttypes.h>
#include <string.h>

#include "base/array.h"
#include "cli/operands.h"
#include "cli/output.h"
#include "cli/page.h"
#include "cli/problem_options.h"
#include "cli/text_file.h"
#include "tutor/problems/worksheet.h"

enum {
    DEFAULT_COUNT = 10,
    MAX_VARIANTS = 1000,
    MAX_PROBLEMS_IN_ALL = 20000,
};

static bool draw_sheet(const Arguments *arguments, const PracticePlan *plan, Sheet *sheet)
{
    uint64_t count = DEFAULT_COUNT;
    uint64_t variants = 1;
    if (!option_number(arguments, "count", 1, MAX_SHEET_PROBLEMS, &count) ||
        !option_number(arguments, "variants", 1, MAX_VARIANTS, &variants)) {
        return false;
    }
    if (count * variants > MAX_PROBLEMS_IN_ALL) {
        return refuse("--count times --variants is over the limit of %s problems.",
                      spell_number(MAX_PROBLEMS_IN_ALL).text);
    }
    *sheet = (Sheet){.count = (size_t)count, .variants = (size_t)variants, .seed = plan->seed};
    Topic scarce = TOPIC_ENCODE;
    return sheet_draw(sheet, &plan->shape, &plan->topics, &scarce) ||
           refuse_too_few(scarce, sheet_count_of(sheet, scarce));
}

static bool take_line(const char *line, const char *place, const LineDefaults *defaults,
                      ProblemList *list)
{
    Problem problem;
    Fault fault = {0};
    if (list->count == MAX_SHEET_PROBLEMS) {
        return refuse("%s: a sheet has at most %s problems.", place,
                      spell_number(MAX_SHEET_PROBLEMS).text);
    }
    if (!problem_read(line, defaults, &problem, &fault)) {
        return refuse_operand(place, &fault, line, strlen(line));
    }
    if (problem.data.note.length > 0) {
        notify("%s: %s", place, text_str(&problem.data.note));
    }
    problem_list_add(list, problem);
    return true;
}

/* No-break and zero-width spaces are blanks like any other, except in a text, which is exact. */
static Text with_plain_blanks(const char *line)
{
    Text plain = {0};
    bool quoted = false;
    bool prefixed = false;
    for (Scan scan = {line, 0, strlen(line)}; !scan_done(&scan);) {
        Scan ahead = scan;
        prefixed = (prefixed || scan_take(&ahead, "text:")) && scan_peek(&scan) != '/';
        const uint32_t next = scan_peek(&scan);
        const size_t start = scan.at;
        scan_next(&scan);
        quoted = quoted != is_one_of(next, U"\"“”");
        const bool blank = is_space(next) && next != '\t' && !quoted && !prefixed;
        text_add_bytes(&plain, blank ? " " : line + start, blank ? 1 : scan.at - start);
    }
    return plain;
}

static bool take_lines(const char *path, Text *contents, const LineDefaults *defaults,
                       ProblemList *list)
{
    const Phrase name = printable(strcmp(path, "-") == 0 ? "standard input" : path);
    size_t number = 1;
    for (size_t at = 0; at < contents->length; number++) {
        char *line = contents->chars + at;
        const size_t length = strcspn(line, "\r\n");
        at += length + (strncmp(line + length, "\r\n", 2) == 0 ? 2 : 1);
        line[length] = '\0';
        Text plain = with_plain_blanks(line);
        const bool taken =
            problem_line_is_blank(text_str(&plain)) ||
            take_line(text_str(&plain), phrase("%s:%zu", name.text, number).text, defaults, list);
        text_free(&plain);
        if (!taken) {
            return false;
        }
    }
    return list->count > 0 || refuse("%s holds no problems.", name.text);
}

static bool read_sheet(const Arguments *arguments, const PracticePlan *plan, Sheet *sheet)
{
    static const char *const for_drawing[] = {"count", "variants", "degree", "bits"};
    for (size_t i = 0; i < COUNT_OF(for_drawing); i++) {
        if (option_given(arguments, for_drawing[i])) {
            return refuse("--%s cannot go with --from, whose file fixes the problems.",
                          for_drawing[i]);
        }
    }
    const char *path = option_value(arguments, "from");
    const LineDefaults defaults = {plan->topics.items[0], plan->shape.generator,
                                   plan->shape.low_first};
    Text contents = {0};
    const bool read = read_text_file(path, MAX_LIST_BYTES, &contents) &&
                      take_lines(path, &contents, &defaults, &sheet->problems);
    text_free(&contents);
    sheet->count = sheet->problems.count;
    sheet->variants = 1;
    return read;
}

static void give_notices(const Arguments *arguments, const Sheet *sheet, SheetParts parts)
{
    for (size_t i = 0; i < sheet->count; i++) {
        const char *mistake = problem_hidden_mistake(&sheet->problems.items[i]);
        if (mistake && sheet->drawn) {
            notify("with this generator, %s always gives the right CRC.", mistake);
            break;
        }
        if (mistake) {
            notify("in problem %zu, %s also gives the right CRC.", i + 1, mistake);
        }
    }
    if (sheet->shared) {
        notify("these options allow too few problems, so some are in several variants.");
    }
    if (sheet->drawn && parts == PRINT_SHEET && !option_given(arguments, "seed")) {
        notify("for the key, repeat this with --part key --seed %" PRIu64, sheet->seed);
    }
}

typedef struct {
    const Sheet *sheet;
    SheetParts parts;
} Printout;

static json_t *json_of_item(const void *context, size_t index)
{
    const Printout *printout = context;
    return json_of_problem(printout->sheet, index, printout->parts);
}

static void print_sheet(const Arguments *arguments, const Sheet *sheet)
{
    const SheetParts parts = (SheetParts)option_choice(arguments, "part");
    const char *given_title = option_value(arguments, "title");
    const char *title = given_title ? given_title : "CRC worksheet";
    if (arguments->format == FORMAT_JSON) {
        print_json_list(json_of_sheet_head(sheet, title, parts), "problems", sheet->problems.count,
                        json_of_item, &(Printout){sheet, parts});
    } else {
        const bool latex = arguments->format == FORMAT_LATEX;
        /* The width is fixed, so that a sheet is the same on every machine. */
        Document document = {.medium = latex ? &latex_medium : &text_medium,
                             .width = 80,
                             .ascii = !latex && output_is_ascii(),
                             .black = option_given(arguments, "black"),
                             .fragment = option_given(arguments, "fragment"),
                             .flush = print_text};
        document_begin(&document);
        write_worksheet(&document, sheet, title, parts);
        finish_printed_document(&document);
    }
    give_notices(arguments, sheet, parts);
}

static Status run(const Arguments *arguments)
{
    PracticePlan plan;
    Sheet sheet = {0};
    if (!read_problem_options(arguments, &plan)) {
        return STATUS_REFUSED;
    }
    plan.topics = plan.topics.count > 0 ? plan.topics : topic_list_of("all");
    const bool ready =
        (option_given(arguments, "from") ? read_sheet : draw_sheet)(arguments, &plan, &sheet);
    if (ready) {
        print_sheet(arguments, &sheet);
    }
    problem_list_free(&sheet.problems);
    return ready ? STATUS_DONE : STATUS_REFUSED;
}

static const Option options[] = {
    {"count", "N", "the number of problems; 10 by default"},
    PROBLEM_OPTIONS,
    {"from", "FILE", "take your own problems, one a line"},
    {"variants", "N", "make N sheets, each with its own numbers"},
    {"part", "both|sheet|key", "what to print; the sheet, then the key, by default"},
    {"title", "TEXT", "the heading of each page"},
    {"black", NULL, "LaTeX without colour"},
    {"fragment", NULL, "LaTeX without a preamble, for \\input"},
    {0},
};

const Command worksheet_command = {
    .name = "worksheet",
    .operands = "",
    .summary = "Make a problem sheet, and a key with full working",
    .description =
        "Problems are distinct, and chosen so that the common mistakes give wrong\n"
        "answers. A line of --from's FILE is DATA / GENERATOR, with a topic in front if\n"
        "it is not encode, as in \"verify: 10110110 / 1101\".\n\n" ABOUT_TOPICS,
    .examples = "crcscope worksheet --seed 7 --part sheet > sheet.txt\n"
                "crcscope worksheet --seed 7 --part key > key.txt\n"
                "crcscope worksheet --topic encode --generator 10011 --bits 8\n"
                "crcscope worksheet --variants 30 --format latex > class.tex\n",
    .formats = "text|json|latex",
    .options = options,
    .run = run,
};
