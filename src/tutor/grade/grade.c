#include "tutor/grade/grade.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "core/owned_bits.h"
#include "tutor/grade/bands.h"
#include "tutor/grade/division.h"
#include "tutor/grade/lines.h"
#include "tutor/grade/reading.h"
#include "tutor/grade/repair.h"
#include "tutor/grade/stated.h"
#include "tutor/grade/states.h"
#include "tutor/grade/terms.h"

/* The rows with those asides among them that stand from line `first` up to line `last`. */
static Rows with_asides(const Reading *reading, size_t first, size_t last)
{
    Rows merged = {0};
    const Rows *asides = &reading->asides;
    size_t aside = 0;
    for (size_t i = 0; i <= reading->rows.count; i++) {
        const size_t line = i < reading->rows.count ? reading->rows.items[i].line : SIZE_MAX;
        for (; aside < asides->count && asides->items[aside].line < line; aside++) {
            if (asides->items[aside].line >= first && asides->items[aside].line <= last) {
                *rows_add(&merged) = asides->items[aside];
            }
        }
        if (i < reading->rows.count) {
            *rows_add(&merged) = reading->rows.items[i];
        }
    }
    return merged;
}

/* The first line in this range that has an entry in the list, or 0. */
static size_t first_line_among(const Rows *list, size_t first, size_t last)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].line >= first && list->items[i].line <= last) {
            return list->items[i].line;
        }
    }
    return 0;
}

/* The line of the row that is `count` rows above this line, or 1. */
static size_t line_above(const Rows *rows, size_t line, size_t count)
{
    size_t index = 0;
    while (index < rows->count && rows->items[index].line < line) {
        index++;
    }
    return index >= count ? rows->items[index - count].line : 1;
}

/* Prose just above the blamed row, if the bits in it would clear that row; else 0. */
static size_t prose_that_matters(const Reading *reading, const Answers *answers, const Grade *grade)
{
    const size_t first = line_above(&reading->rows, grade->line, 2);
    const size_t last = grade->mistake == MISTAKE_UNFINISHED ? SIZE_MAX : grade->line;
    Rows rows = with_asides(reading, first, last);
    Head head = {0};
    Grade trial = {0};
    const size_t line = first_line_among(&reading->asides, first, last);
    const bool tried =
        line > 0 && head_find(&rows, 0, &answers->dividend, &answers->divisor, &head);
    if (tried) {
        judge_rows(&rows, head, answers, &trial);
    }
    const bool clears = tried && (trial.mistake == MISTAKE_NONE || trial.line > grade->line);
    grade_free(&trial);
    free(rows.items);
    return clears ? line : 0;
}

/* A row in the middle with a bracket or a bar, which is neither a head nor a stretch of bits. */
static bool is_strange(const Rows *rows, const Head *head, const Grade *grade)
{
    for (size_t i = head->row + 1; i < rows->count; i++) {
        const Row *row = &rows->items[i];
        if (row->line == grade->line && row->field_count > 1) {
            return grade->last_line == 0;
        }
    }
    return false;
}

/* The line that was not understood and could change the verdict, or 0. */
static size_t find_doubt(const Reading *reading, const Head *head, const Answers *answers,
                         const Grade *grade)
{
    const Rows *rows = &reading->rows;
    const size_t head_line = rows->items[head->row].line;
    const bool wrong = grade->mistake != MISTAKE_NONE;
    /* If the real head is mistyped, some other row has been taken for it. */
    for (size_t i = 0; wrong && grade->line == head_line && i < reading->unreadable.count; i++) {
        const Row *unread = &reading->unreadable.items[i];
        if (unread->garbled && unread->line < head_line && !head->divisor) {
            return unread->line;
        }
    }
    size_t last = wrong && grade->line > grade->last_line ? grade->line : grade->last_line;
    last = grade->mistake == MISTAKE_UNFINISHED ? SIZE_MAX : last;
    const size_t line = first_line_among(&reading->unreadable, head_line, last);
    if (line > 0 || !wrong) {
        return line;
    }
    return is_strange(rows, head, grade) ? grade->line
                                         : prose_that_matters(reading, answers, grade);
}

/* The rows of a division run from the highest power in any book, but its stated results may not. */
static void turn_results(Rows *rows)
{
    for (Row *row = rows->items; rows->count > 0 && row < rows->items + rows->count; row++) {
        bits_reverse_if(&row->fields[0], row->label >= LABEL_CRC && !row->in_terms);
    }
}

static WorkingState grade_bits(Reading *reading, Head head, const Rows *bands,
                               const Answers *answers, Grade *grade)
{
    judge_rows(&reading->rows, head, answers, grade);
    size_t doubt = find_doubt(reading, &head, answers, grade);
    if (answers->low_first && grade->mistake != MISTAKE_NONE &&
        grade->line == reading->rows.items[head.row].line) {
        doubt = grade->line; /* it may be a division from right to left */
    }
    if (doubt > 0) {
        grade->line = doubt;
        return WORKING_UNREADABLE;
    }
    if (grade->mistake != MISTAKE_NONE) {
        blame_by_repair(&reading->rows, head, answers, grade);
    }
    const bool checks =
        bits_equal(head.dividend, &answers->codeword) && grade->mistake != MISTAKE_DIVIDEND;
    judge_bands(bands, checks ? &answers->codeword : &answers->dividend, answers, grade);
    return WORKING_JUDGED;
}

typedef struct {
    bool of_checksum;
    bool of_table; /* a heading as the program itself prints it */
} Signs;

static Signs find_signs(const char *working, size_t size, const Answers *answers)
{
    Lines lines = lines_new(working, size, &answers->divisor, MEND_NOTHING);
    Signs signs = {0};
    bool adds = false;
    while (lines_next(&lines)) {
        const char *line = text_str(&lines.line);
        signs.of_checksum = signs.of_checksum || holds_word_of(line, "checksum");
        signs.of_table = signs.of_table || strstr(line, "clock  in  feedback");
        adds = adds || holds_word_of(line, "sum carry complement");
    }
    text_free(&lines.line);
    signs.of_checksum = signs.of_checksum && adds;
    return signs;
}

/* Each kind of working is tried unless the rows are more likely to be a division in bits. */
static WorkingState grade_other_kinds(const char *working, size_t size, const Answers *answers,
                                      Likelihood of_bits, Grade *grade)
{
    const Signs signs = find_signs(working, size, answers);
    of_bits = signs.of_table ? MIN(of_bits, HEAD_RECOGNISED) : of_bits;
    WorkingState state = WORKING_EMPTY;
    for (int attempt = 0; attempt < 4 && state == WORKING_EMPTY && of_bits < HEAD_UNMISTAKABLE;
         attempt++) {
        if (attempt == 0) {
            state = grade_terms(working, size, answers, grade);
        } else if (attempt == 1) {
            state = signs.of_checksum ? WORKING_OF_SUM
                                      : grade_states(working, size, answers, true, grade);
        } else if (attempt == 2 && of_bits < HEAD_RECOGNISED) {
            state = grade_states(working, size, answers, false, grade);
        } else if (attempt == 3 && of_bits < HEAD_SUBTRACTED) {
            state = grade_answers(working, size, answers, grade);
        }
        if (state == WORKING_EMPTY) {
            grade_free(grade);
            *grade = (Grade){0};
        }
    }
    return state;
}

WorkingState grade_working(const SetWork *work, const char *working, size_t size, Grade *grade)
{
    *grade = (Grade){0};
    Answers answers = answers_for(work->data, work->generator, work->received);
    answers.low_first = work->low_first;
    const Sizes sizes = {&answers.divisor, work->data->length, answers.dividend.length};
    Reading reading = working_read(working, size, &sizes);
    Rows bands = join_bands(&reading.rows, work->generator->degree);
    if (work->low_first) {
        turn_results(&reading.rows);
    }
    Head head = {0};
    const bool has_head = reading.rows.items &&
                          head_find(&reading.rows, 0, &answers.dividend, &answers.divisor, &head);
    WorkingState state = grade_other_kinds(working, size, &answers, head.likelihood, grade);
    if (state == WORKING_EMPTY && has_head) {
        state = grade_bits(&reading, head, &bands, &answers, grade);
    }
    rows_free(&bands);
    answers_free(&answers);
    reading_free(&reading);
    return state;
}
