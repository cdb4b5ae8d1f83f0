#include "tutor/grade/body.h"

#include "base/array.h"
#include "core/owned_bits.h"
#include "tutor/grade/diagnose.h"

/* A wrong row can pass for a later right one, but hardly for longer than this. */
enum {
    MOST_ROWS_RIGHT_BY_CHANCE = 6
};

typedef struct {
    const Rows *rows;
    const Bits *divisor;
    bool every_step; /* the layout with zero rows, held to leaving none out */
    RightRows right_rows;
    bool ruled;       /* the latest row that was subtracted has a rule under it */
    size_t next;      /* the row to be judged */
    size_t above;     /* the latest row that showed what is left */
    const Bits *left; /* its bits */
    Reach reach;      /* and its end */
    Grade grade;
} RowChecker;

static size_t full_length(const RowChecker *reader)
{
    return reader->right_rows.dividend->length;
}

static bool mark(RowChecker *reader, Mistake mistake, size_t index, Bits expected)
{
    const Row *row = &reader->rows->items[index];
    const bool shown = !row->garbled && mistake != MISTAKE_UNFINISHED;
    return grade_mark(&reader->grade, row->garbled ? MISTAKE_NOT_BITS : mistake, row->line,
                      shown ? &row->fields[0] : NULL, expected);
}

/* What is left, in the manner of a row that the student wrote with this length. */
static Bits expected_result(const RowChecker *reader, size_t length)
{
    const RightRows *right_rows = &reader->right_rows;
    const size_t width = reader->divisor->length;
    const size_t full = full_length(reader);
    if (length > width + 1 && length + right_rows->taken >= full + width) {
        return right_rows_get(right_rows, length, full);
    }
    const size_t end =
        reader->every_step ? right_rows->taken + 1 : right_rows_next_subtraction(right_rows);
    return end > full ? right_rows_get(right_rows, width - 1, full)
                      : right_rows_get(right_rows, width, end);
}

/* Whether a row that matches has brought down one bit at most, or else all that are left. */
static bool keeps_step(const RowChecker *reader, const Bits *bits, Reach reach)
{
    const size_t taken = reader->right_rows.taken;
    const size_t full = full_length(reader);
    return reach.least <= taken + 1 ||
           (reach.most == full && bits->length + taken + 1 >= full + reader->divisor->length);
}

static bool take_if_right(RowChecker *reader)
{
    const Row *row = &reader->rows->items[reader->next];
    Reach reach;
    if (row->garbled || !right_rows_matches(&reader->right_rows, &row->fields[0], &reach) ||
        (reader->every_step && !keeps_step(reader, &row->fields[0], reach))) {
        return false;
    }
    reader->above = reader->next++;
    reader->left = &row->fields[0];
    reader->reach = (Reach){reach.least, MIN(reach.most + row->brought, full_length(reader))};
    return true;
}

/* Quotients and codewords may stand among the rows; they are judged afterwards. */
static bool has_next(RowChecker *reader)
{
    const Rows *rows = reader->rows;
    while (reader->next < rows->count && (is_called(&rows->items[reader->next], LABEL_CODEWORD) ||
                                          rows->items[reader->next].label == LABEL_QUOTIENT)) {
        reader->next++;
    }
    return reader->next < rows->count;
}

static bool mark_unfinished(RowChecker *reader, Bits expected)
{
    return mark(reader, MISTAKE_UNFINISHED, reader->rows->count - 1, expected);
}

/* Subtracts at this end, and judges the next row as the result. */
static bool check_result(RowChecker *reader, size_t end)
{
    const RightRows before = reader->right_rows;
    const Step step = right_rows_advance(&reader->right_rows, end);
    if (!has_next(reader)) {
        return mark_unfinished(reader, expected_result(reader, 0));
    }
    if (take_if_right(reader)) {
        return true;
    }
    const Bits *written = &reader->rows->items[reader->next].fields[0];
    const Mistake mistake = diagnose_result(written, &reader->right_rows, &step);
    const size_t width = reader->divisor->length;
    if (mistake == MISTAKE_TOO_SMALL && reader->reach.least == end + 1 && before.taken >= width &&
        bits_get(reader->left, 0)) {
        /* The student first went wrong in bringing down one bit more. */
        return mark(reader, mistake, reader->above, right_rows_get(&before, width, end));
    }
    if (step.quotient) {
        reader->grade.divided = right_rows_get(&before, width, end);
    }
    return mark(reader, mistake, reader->next, expected_result(reader, written->length));
}

static bool pass_subtracted_row(RowChecker *reader, size_t end)
{
    reader->ruled = reader->rows->items[reader->next++].ruled;
    return check_result(reader, end);
}

static bool mark_short_row(RowChecker *reader)
{
    return mark(reader, MISTAKE_SHORT_ROW, reader->above, expected_result(reader, 0));
}

static bool is_under_zero(const RowChecker *reader)
{
    return reader->left->length == reader->divisor->length && !bits_get(reader->left, 0) &&
           reader->rows->items[reader->above].brought == 0;
}

static bool check_generator_row(RowChecker *reader)
{
    const size_t width = reader->divisor->length;
    const size_t end = right_rows_next_subtraction(&reader->right_rows);
    const size_t count = bits_significant(&reader->rows->items[reader->next].fields[0]);
    if (is_under_zero(reader) || end > full_length(reader) ||
        (reader->every_step && end != reader->right_rows.taken + 1)) {
        return mark(reader, MISTAKE_LEADING_ZERO, reader->next, bits_new(width));
    }
    if (reader->reach.most < end) {
        return mark_short_row(reader);
    }
    if (count != width && reader->right_rows.lead + count != reader->reach.most) {
        return mark(reader, MISTAKE_GENERATOR, reader->next, bits_clone(reader->divisor));
    }
    return pass_subtracted_row(reader, end);
}

static bool check_zero_row(RowChecker *reader)
{
    const bool just_those_bits = reader->left->length <= reader->divisor->length;
    const size_t end = MAX(reader->right_rows.taken + 1, just_those_bits ? reader->reach.least : 0);
    if (reader->reach.most < end) {
        return mark_short_row(reader);
    }
    if (end >= right_rows_next_subtraction(&reader->right_rows)) {
        return mark(reader, MISTAKE_TOO_SMALL, reader->next, bits_clone(reader->divisor));
    }
    return pass_subtracted_row(reader, end);
}

/* By its sign, unless every row has one as in a list; or by the rule under it. */
static bool stands_as_subtracted(const RowChecker *reader)
{
    const Row *row = &reader->rows->items[reader->next];
    const Row *above = &reader->rows->items[reader->above];
    const bool last = reader->next + 1 == reader->rows->count;
    if (row->garbled || is_called(row, LABEL_CRC) || is_called(row, LABEL_REMAINDER)) {
        return false;
    }
    return (row->marked && !above->marked) || (row->ruled && reader->ruled && !above->ruled &&
                                               !last && !is_subtrahend(row + 1, reader->divisor));
}

/* What is left may be written twice, before and after bringing down, and can look like either. */
static bool next_is_subtracted(const RowChecker *reader)
{
    const Row *row = &reader->rows->items[reader->next];
    const Row *after = reader->next + 1 < reader->rows->count ? row + 1 : NULL;
    if (!is_subtrahend(row, reader->divisor)) {
        return false;
    }
    Reach reach;
    if (row->marked || row->ruled ||
        !right_rows_matches(&reader->right_rows, &row->fields[0], &reach)) {
        return true;
    }
    if (bits_significant(&row->fields[0]) == 0) {
        return after && reader->left->length >= reader->divisor->length && !after->marked &&
               !after->ruled;
    }
    return reader->reach.most >= right_rows_next_subtraction(&reader->right_rows) || !after ||
           !is_subtrahend(after, reader->divisor);
}

/* The row is neither subtracted nor a right restatement. */
static bool mark_stray_row(RowChecker *reader)
{
    const Row *row = &reader->rows->items[reader->next];
    const Bits *written = &row->fields[0];
    const size_t due = right_rows_next_subtraction(&reader->right_rows);
    if (is_called(row, LABEL_CRC) && !right_rows_is_divided(&reader->right_rows)) {
        return mark(reader, MISTAKE_UNFINISHED, reader->next, bits_clone(reader->divisor));
    }
    const bool subtracted = stands_as_subtracted(reader);
    if ((reader->every_step && reader->right_rows.taken + 1 < due) ||
        (subtracted && (is_under_zero(reader) || right_rows_is_divided(&reader->right_rows)))) {
        return mark(reader, MISTAKE_LEADING_ZERO, reader->next, bits_new(reader->divisor->length));
    }
    if ((reader->reach.most < due || row->left) && !subtracted) {
        return mark(reader, MISTAKE_BRING_DOWN, reader->next, expected_result(reader, 0));
    }
    const Mistake mistake = bits_significant(written) == 0
                                ? MISTAKE_TOO_SMALL
                                : diagnose_generator(written, reader->right_rows.generator);
    return mark(reader, mistake, reader->next, bits_clone(reader->divisor));
}

static bool read_rows(RowChecker *reader)
{
    for (bool right = true; right;) {
        const bool divided =
            right_rows_is_divided(&reader->right_rows) && reader->reach.most == full_length(reader);
        if (!has_next(reader)) {
            const bool ready =
                reader->reach.most >= right_rows_next_subtraction(&reader->right_rows);
            return divided || mark_unfinished(reader, ready ? bits_clone(reader->divisor)
                                                            : expected_result(reader, 0));
        }
        const Row *row = &reader->rows->items[reader->next];
        const bool subtracted = next_is_subtracted(reader);
        const bool misfit = !subtracted && stands_as_subtracted(reader);
        const bool steps_left = reader->right_rows.taken < full_length(reader) &&
                                reader->left->length >= reader->divisor->length;
        const bool goes_on =
            subtracted || (misfit && row->fields[0].length == reader->divisor->length);
        if (divided && !(goes_on && steps_left && row->joint != JOINT_BRACKET)) {
            return true;
        }
        const bool zeros = bits_significant(&row->fields[0]) == 0;
        if (!subtracted && !(misfit && zeros)) {
            right = (!misfit && take_if_right(reader)) || mark_stray_row(reader);
        } else if (zeros) {
            right = check_zero_row(reader);
        } else {
            right = check_generator_row(reader);
        }
    }
    return false;
}

/* Some people subtract in their heads, and write only what is left each time. */
static bool read_results(RowChecker *reader)
{
    for (bool right = true; right;) {
        const size_t due = right_rows_next_subtraction(&reader->right_rows);
        const bool over = right_rows_is_divided(&reader->right_rows);
        if (over && reader->reach.most == full_length(reader)) {
            return true;
        }
        if (!has_next(reader)) {
            return mark_unfinished(reader, expected_result(reader, 0));
        }
        /* A row that could be either is the next result, once the bits for that have come down. */
        RowChecker ahead = *reader;
        if (!over && reader->reach.most >= due) {
            right_rows_advance(&ahead.right_rows, due);
        }
        if (take_if_right(&ahead)) {
            *reader = ahead;
        } else if (!take_if_right(reader)) {
            right = over ? mark_stray_row(reader) : check_result(reader, due);
        }
    }
    return false;
}

static bool writes_no_subtractions(const RowChecker *start, const RowChecker *usual,
                                   const RowChecker *results)
{
    const Rows *rows = start->rows;
    size_t generators = 0;
    bool alternates = rows->count - start->next > 1; /* every other row could be subtracted */
    for (size_t i = start->next; i < rows->count; i++) {
        if (rows->items[i].marked && !rows->items[i - 1].marked && i <= results->next) {
            return false;
        }
        const bool subtrahend = is_subtrahend(&rows->items[i], start->divisor);
        generators += subtrahend;
        alternates =
            alternates && (subtrahend || (i - start->next) % 2 == 1 || i + 1 == rows->count);
    }
    if (alternates && (generators > 1 || rows->count - start->next == 2)) {
        return false;
    }
    const size_t count = rows->count - start->next;
    const Row *first = &rows->items[start->next];
    if (results->grade.mistake == MISTAKE_NONE || results->next != usual->next) {
        return results->next >= usual->next &&
               (results->grade.mistake == MISTAKE_NONE || 2 * generators < count);
    }
    return count >= 3 && generators == 0 && !bits_equal(&first->fields[0], &first[2].fields[0]);
}

/* Counts the subtractions, taking them to be every other row, if any of them is of zeros. */
static size_t steps_with_zero_rows(const RowChecker *reader)
{
    size_t count = 0;
    bool zeros = false;
    for (size_t i = reader->next; i + 1 < reader->rows->count; i += 2) {
        const Row *row = &reader->rows->items[i];
        if (is_subtrahend(row, reader->divisor)) {
            const Bits *bits = &row->fields[0];
            zeros =
                zeros || (bits->length == reader->divisor->length && bits_significant(bits) == 0);
            count++;
        }
    }
    return zeros ? count : 0;
}

/*
 * Work that is right in any mixture of layouts is right.  But where every step has its row, a
 * wrong row can pass for a step left out, and the blame would fall further down.
 */
static void blame_by_layout(const RowChecker *start, RowChecker *lenient)
{
    const size_t steps = steps_with_zero_rows(start);
    RowChecker strict = *start;
    strict.every_step = true;
    if (steps == 0 || read_rows(&strict)) {
        return;
    }
    const bool all_steps = steps + start->right_rows.taken >= full_length(start);
    const bool close = lenient->next <= strict.next + MOST_ROWS_RIGHT_BY_CHANCE;
    const bool strict_wins = strict.next <= lenient->next && (all_steps || close);
    grade_free(strict_wins ? &lenient->grade : &strict.grade);
    if (strict_wins) {
        lenient->grade = strict.grade;
    }
}

bool body_check(const Rows *rows, const Head *head, const Bits *dividend,
                const Generator *generator, size_t *last, Grade *grade)
{
    Bits divisor = bits_from_generator(generator);
    RowChecker start = {.rows = rows,
                        .divisor = &divisor,
                        .right_rows = right_rows_new(dividend, generator),
                        .next = head->row + 1,
                        .above = head->row,
                        .left = head->dividend,
                        .reach = {dividend->length, dividend->length}};
    /* A dividend written without its leading zeros has no steps for them. */
    right_rows_advance(&start.right_rows,
                       dividend->length - head->dividend->length + generator->degree);
    RowChecker reader = start;
    if (!read_rows(&reader) ||
        (reader.next < rows->count && is_subtrahend(&rows->items[reader.next], &divisor))) {
        blame_by_layout(&start, &reader);
    }
    if (reader.grade.mistake != MISTAKE_NONE && start.next < rows->count) {
        RowChecker results = start;
        read_results(&results);
        const bool only_results = writes_no_subtractions(&start, &reader, &results);
        grade_free(only_results ? &reader.grade : &results.grade);
        reader = only_results ? results : reader;
    }
    *last = reader.above;
    reader.grade.last_line = grade->last_line;
    *grade = reader.grade;
    bits_free(&divisor);
    return grade->mistake == MISTAKE_NONE;
}
