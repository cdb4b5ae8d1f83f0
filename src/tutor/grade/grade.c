#include "tutor/grade/grade.h"

#include <stdlib.h>

#include "tutor/grade/bands.h"
#include "tutor/grade/division.h"
#include "tutor/grade/reading.h"
#include "tutor/grade/repair.h"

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

WorkingState grade_working(const Bits *data, const Generator *generator, bool received,
                           const char *working, size_t size, Grade *grade)
{
    *grade = (Grade){0};
    Answers answers = answers_for(data, generator, received);
    const Sizes sizes = {&answers.divisor, data->length, answers.dividend.length};
    Reading reading = working_read(working, size, &sizes);
    Rows bands = join_bands(&reading.rows, generator->degree);
    Head head = {0};
    WorkingState state = WORKING_EMPTY;
    size_t doubt = 0;
    if (reading.rows.items &&
        head_find(&reading.rows, 0, &answers.dividend, &answers.divisor, &head)) {
        judge_rows(&reading.rows, head, &answers, grade);
        doubt = find_doubt(&reading, &head, &answers, grade);
        state = doubt > 0 ? WORKING_UNREADABLE : WORKING_JUDGED;
    }
    if (state == WORKING_JUDGED && grade->mistake != MISTAKE_NONE) {
        blame_by_repair(&reading.rows, head, &answers, grade);
    }
    if (state == WORKING_JUDGED) {
        const bool checks =
            bits_equal(head.dividend, &answers.codeword) && grade->mistake != MISTAKE_DIVIDEND;
        judge_bands(&bands, checks ? &answers.codeword : &answers.dividend, &answers, grade);
    }
    rows_free(&bands);
    grade->line = doubt > 0 ? doubt : grade->line;
    answers_free(&answers);
    reading_free(&reading);
    return state;
}
