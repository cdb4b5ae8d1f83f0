#include "tutor/grade/head.h"

bool is_subtrahend(const Row *row, const Bits *divisor)
{
    const Bits *bits = &row->fields[0];
    const size_t count = bits_significant(bits);
    if (row->garbled || row->left || is_called(row, LABEL_CRC) || is_called(row, LABEL_REMAINDER)) {
        return false;
    }
    if (count < divisor->length) {
        return count == 0 && bits->length >= divisor->length;
    }
    /* Zeros may fill the row on either side. */
    const size_t first = bits->length - count;
    bool same = bits_next_one(bits, first + divisor->length) == BITS_NONE;
    for (size_t i = 0; same && i < divisor->length; i++) {
        same = bits_get(bits, first + i) == bits_get(divisor, i);
    }
    return same;
}

static Head split_head(const Row *row, size_t index, const Bits *divisor)
{
    Head head = {.row = index, .dividend = &row->fields[0], .quotient_line = row->line};
    if (row->joint != JOINT_BRACKET && row->joint != JOINT_DIVIDE) {
        return head;
    }
    /* Some countries write the divisor after the bar, and some people type / for the bracket. */
    const bool shorter_first = row->fields[0].length < row->fields[1].length;
    const bool divisor_first =
        bits_equal(&row->fields[0], divisor) ||
        (row->joint == JOINT_BRACKET ? row->fields[0].length <= row->fields[1].length
                                     : shorter_first && !bits_equal(&row->fields[1], divisor));
    head.divisor = &row->fields[divisor_first ? 0 : 1];
    head.dividend = &row->fields[divisor_first ? 1 : 0];
    head.quotient = row->field_count > 2 ? &row->fields[2] : NULL;
    return head;
}

static Likelihood likelihood(const Rows *rows, size_t index, const Bits *dividend,
                             const Bits *divisor)
{
    const Row *row = &rows->items[index];
    const Row *next = index + 1 < rows->count ? row + 1 : NULL;
    const Head head = split_head(row, index, divisor);
    if (row->label != LABEL_NONE && row->label != LABEL_DIVIDEND && row->joint != JOINT_BRACKET) {
        return HEAD_NO;
    }
    if (row->field_count == 1 && is_called(row, LABEL_QUOTIENT)) {
        return HEAD_NO;
    }
    const bool bracketed = row->joint == JOINT_BRACKET && head.divisor && head.divisor->length > 1;
    const bool subtracted = next && is_subtrahend(next, divisor) && next->joint != JOINT_BRACKET &&
                            (next->label == LABEL_NONE || !next->apart);
    if (bracketed || bits_equal(head.dividend, dividend)) {
        const bool followed = next && !row->apart && next->field_count == 1 &&
                              next->fields[0].length == divisor->length &&
                              (bracketed || next->marked);
        return subtracted || followed ? HEAD_UNMISTAKABLE : HEAD_RECOGNISED;
    }
    if (subtracted && head.dividend->length > 1) {
        return HEAD_SUBTRACTED;
    }
    return next && head.dividend->length >= divisor->length ? HEAD_LONG_ENOUGH : HEAD_NO;
}

/* A bare row just above the dividend is the quotient, unless it only restates the question. */
static void find_quotient(const Rows *rows, size_t first, const Bits *divisor, Head *head)
{
    for (size_t i = head->row; !head->quotient && i > first; i--) {
        const Row *row = &rows->items[i - 1];
        const bool bare = row->label == LABEL_NONE && row->remark == LABEL_NONE &&
                          row->field_count == 1 && !row->garbled;
        const bool numbering = row->fields[0].length <= 2; /* question 1, 10 or 11 */
        const bool attached = row->ruled || (!row->apart && head->divisor && !numbering);
        const bool restates = !row->ruled && bits_equal(&row->fields[0], divisor);
        if (is_called(row, LABEL_QUOTIENT) || (i == head->row && bare && attached && !restates)) {
            head->quotient = &row->fields[0];
            head->quotient_line = row->line;
        }
    }
}

bool head_find(const Rows *rows, size_t first, const Bits *dividend, const Bits *divisor,
               Head *head)
{
    Likelihood best = HEAD_NO;
    for (size_t i = first; i < rows->count && best != HEAD_UNMISTAKABLE; i++) {
        const Likelihood found = likelihood(rows, i, dividend, divisor);
        if (found > best) {
            best = found;
            *head = split_head(&rows->items[i], i, divisor);
            head->likelihood = found;
        }
    }
    if (best != HEAD_NO) {
        find_quotient(rows, first, divisor, head);
    }
    return best != HEAD_NO;
}
