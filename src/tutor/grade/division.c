#include "tutor/grade/division.h"

#include "core/owned_bits.h"
#include "tutor/grade/body.h"
#include "tutor/grade/diagnose.h"

static bool mark_row(Grade *grade, Mistake mistake, const Row *row, const Bits *expected)
{
    return grade_mark(grade, mistake, row->line, &row->fields[0], bits_clone(expected));
}

static bool check_head(const Row *row, const Head *head, const Answers *answers, Grade *grade)
{
    if (row->garbled) {
        return grade_mark(grade, MISTAKE_NOT_BITS, row->line, NULL, bits_clone(&answers->dividend));
    }
    if (head->divisor && !bits_same_value(head->divisor, &answers->divisor)) {
        return grade_mark(grade, diagnose_generator(head->divisor, answers->generator), row->line,
                          head->divisor, bits_clone(&answers->divisor));
    }
    const size_t length = head->dividend->length;
    const bool only_zeros_dropped =
        length < answers->dividend.length && length > 0 && bits_get(head->dividend, 0) &&
        length >= answers->generator->degree && bits_same_value(head->dividend, &answers->dividend);
    if (only_zeros_dropped || bits_equal(head->dividend, &answers->dividend)) {
        return true;
    }
    const Mistake mistake = diagnose_dividend(head->dividend, answers->data, &answers->dividend);
    grade->may_be_received = mistake == MISTAKE_NO_ZEROS ? length > answers->generator->degree
                                                         : length == answers->dividend.length;
    return grade_mark(grade, mistake, row->line, head->dividend, bits_clone(&answers->dividend));
}

static bool is_known_value(const Bits *bits, const Answers *answers)
{
    return bits_same_value(bits, &answers->remainder) ||
           bits_same_value(bits, &answers->codeword) || bits_same_value(bits, &answers->quotient) ||
           bits_same_value(bits, &answers->dividend) || bits_same_value(bits, answers->data);
}

/* A row after the remainder: the answer restated, the codeword, or more dividing. */
static bool check_closing_row(const Row *row, bool attached, const Answers *answers, Grade *grade)
{
    const Bits *bits = &row->fields[0];
    const Bits *remainder = &answers->remainder;
    if (row->garbled && row->label >= LABEL_REMAINDER) {
        const Bits *right = row->label == LABEL_CODEWORD ? &answers->codeword : remainder;
        return grade_mark(grade, MISTAKE_NOT_BITS, row->line, NULL, bits_clone(right));
    }
    if (row->field_count > 1 || row->garbled) {
        return true;
    }
    if (is_called(row, LABEL_CODEWORD)) {
        return bits_equal(bits, &answers->codeword) ||
               mark_row(grade, MISTAKE_CODEWORD, row, &answers->codeword);
    }
    if (is_called(row, LABEL_CRC) && !answers->received) {
        const Mistake mistake = bits_same_value(bits, remainder) && bits->length < remainder->length
                                    ? MISTAKE_DROPPED_ZEROS
                                    : MISTAKE_REMAINDER;
        return bits_equal(bits, remainder) || mark_row(grade, mistake, row, remainder);
    }
    if (is_called(row, LABEL_REMAINDER)) { /* which may be the receiver's */
        return bits_same_value(bits, remainder) ||
               (!answers->received && !attached && bits_significant(bits) == 0) ||
               mark_row(grade, MISTAKE_REMAINDER, row, remainder);
    }
    if (!attached || row->label != LABEL_NONE || row->remark != LABEL_NONE ||
        (is_known_value(bits, answers) && !bits_equal(bits, &answers->divisor))) {
        return true;
    }
    return is_subtrahend(row, &answers->divisor)
               ? mark_row(grade, MISTAKE_TOO_FAR, row, &(Bits){0})
               : mark_row(grade, MISTAKE_REMAINDER, row, remainder);
}

/* Judges the rows from the remainder's, which is `last`, up to `end`. */
static bool check_closing(const Rows *rows, size_t last, size_t end, const Answers *answers,
                          Grade *grade)
{
    const Row *row = &rows->items[last];
    grade->last_line = row->line;
    /* A receiver asks only whether the remainder is zero. */
    bool whole = row->fields[0].length >= answers->remainder.length || row->field_count > 1 ||
                 (answers->received && bits_significant(&row->fields[0]) == 0);
    for (size_t i = last + 1; i < end; i++) {
        whole = whole || bits_equal(&rows->items[i].fields[0], &answers->remainder);
    }
    bool right = whole || mark_row(grade, MISTAKE_DROPPED_ZEROS, row, &answers->remainder);
    bool attached = true;
    for (size_t i = last + 1; right && i < end; i++) {
        attached = attached && !rows->items[i - 1].apart;
        right = check_closing_row(&rows->items[i], attached, answers, grade);
    }
    return right;
}

static bool check_quotient(const Bits *written, size_t line, const Answers *answers, Grade *grade)
{
    return bits_same_value(written, &answers->quotient) ||
           grade_mark(grade, MISTAKE_QUOTIENT_ROW, line, written, bits_clone(&answers->quotient));
}

static bool check_quotients(const Rows *rows, const Head *head, size_t end, const Answers *answers,
                            Grade *grade)
{
    bool right =
        !head->quotient || check_quotient(head->quotient, head->quotient_line, answers, grade);
    for (size_t i = head->row + 1; right && i < end; i++) {
        const Row *row = &rows->items[i];
        right = row->label != LABEL_QUOTIENT ||
                check_quotient(&row->fields[0], row->line, answers, grade);
    }
    return right;
}

/* The sender's division may be followed by the receiver's, of the codeword. */
static bool find_check(const Rows *rows, size_t first, const Answers *answers, Head *head)
{
    return !answers->received &&
           head_find(rows, first, &answers->codeword, &answers->divisor, head) &&
           head->row + 1 < rows->count &&
           is_subtrahend(&rows->items[head->row + 1], &answers->divisor) &&
           head->dividend->length == answers->codeword.length;
}

/* Judges the division at *head.  Returns whether it is right and another follows, at *head. */
static bool check_division(const Rows *rows, Head *head, const Answers *answers, Grade *grade)
{
    const Head own = *head;
    size_t last = 0;
    if (!check_head(&rows->items[own.row], &own, answers, grade) ||
        !body_check(rows, &own, &answers->dividend, answers->generator, &last, grade)) {
        return false;
    }
    const bool another = find_check(rows, last + 1, answers, head);
    const size_t end = another ? head->row : rows->count;
    return check_closing(rows, last, end, answers, grade) &&
           check_quotients(rows, &own, end, answers, grade) && another;
}

/* Whether the working from *head on is a right division of the codeword. */
static bool check_receiver(const Rows *rows, Head *head, const Answers *answers, Grade *grade)
{
    Answers check = answers_for(&answers->codeword, answers->generator, true);
    check_division(rows, head, &check, grade);
    answers_free(&check);
    return grade->mistake == MISTAKE_NONE;
}

/* The receiver's division may stand alone: its dividend already holds the right CRC. */
static bool is_receiver_alone(const Rows *rows, Head head, const Answers *answers)
{
    Grade trial = {0};
    const bool alone = bits_equal(head.dividend, &answers->codeword) &&
                       !bits_equal(head.dividend, &answers->dividend) &&
                       !rows->items[head.row].garbled &&
                       check_receiver(rows, &head, answers, &trial);
    grade_free(&trial);
    return alone;
}

void judge_rows(const Rows *rows, Head head, const Answers *answers, Grade *grade)
{
    if (!is_receiver_alone(rows, head, answers) && check_division(rows, &head, answers, grade)) {
        check_receiver(rows, &head, answers, grade);
    }
}
