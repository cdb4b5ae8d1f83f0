#include "tutor/grade/bands.h"

#include <stdlib.h>

#include "base/array.h"
#include "core/owned_bits.h"

/* The quotient or the dividend, gathered from the heads of a division's bands. */
typedef struct {
    bool banded;
    size_t row; /* of the first band's, among those kept */
    Text digits;
} Strip;

static Bits *last_field(Row *row)
{
    return &row->fields[row->field_count - 1];
}

static void strip_add(Strip *strip, Row *row, size_t repeated)
{
    const Bits *bits = last_field(row);
    for (size_t i = repeated; i < bits->length; i++) {
        text_add_char(&strip->digits, bits_get(bits, i) ? '1' : '0');
    }
}

static void strip_close(Strip *strip, Rows *kept)
{
    if (strip->digits.length > 0 && kept->items) {
        Bits *field = last_field(&kept->items[strip->row]);
        bits_free(field);
        *field = bits_from_digits(text_str(&strip->digits));
    }
    text_free(&strip->digits);
    strip->banded = false;
}

static void add_later_head(Strip *strip, Row *first, Row *row, unsigned degree, Rows *bands)
{
    if (!strip->banded) {
        Row *copy = rows_add(bands);
        *copy = *first;
        for (size_t i = 0; i < first->field_count; i++) {
            copy->fields[i] = bits_clone(&first->fields[i]);
        }
    }
    const size_t repeated = MIN(degree, strip->digits.length);
    strip->banded = true;
    row->column = strip->digits.length - repeated;
    strip_add(strip, row, repeated);
    *rows_add(bands) = *row;
}

Rows join_bands(Rows *rows, unsigned degree)
{
    Rows bands = {0};
    Rows kept = {0};
    Strip quotient = {0};
    Strip dividend = {0};
    bool in_later_head = false;
    for (size_t i = 0; i < rows->count; i++) {
        Row *row = &rows->items[i];
        const bool is_quotient = is_called(row, LABEL_QUOTIENT);
        const bool is_head = is_quotient || is_called(row, LABEL_DIVIDEND);
        Strip *strip = is_quotient ? &quotient : &dividend;
        in_later_head = (in_later_head || row->resumes) && is_head && strip->digits.length > 0;
        if (in_later_head && kept.items) {
            add_later_head(strip, &kept.items[strip->row], row, degree, &bands);
            continue;
        }
        if (is_head) {
            strip_close(strip, &kept);
            strip->row = kept.count;
            strip_add(strip, row, 0);
        }
        *rows_add(&kept) = *row;
    }
    strip_close(&quotient, &kept);
    strip_close(&dividend, &kept);
    free(rows->items);
    *rows = kept;
    return bands;
}

static bool check_part(const Row *row, const Bits *written, Bits expected, Mistake mistake,
                       Grade *grade)
{
    if (bits_equal(written, &expected)) {
        bits_free(&expected);
        return true;
    }
    grade_free(grade);
    *grade = (Grade){0};
    return grade_mark(grade, mistake, row->line, written, expected);
}

static bool check_band(const Row *row, const Bits *right, const Bits *divisor, Mistake mistake,
                       Grade *grade)
{
    const Bits *written = &row->fields[row->field_count - 1];
    return (row->joint != JOINT_BRACKET ||
            check_part(row, &row->fields[0], bits_clone(divisor), MISTAKE_GENERATOR, grade)) &&
           (row->column + written->length > right->length ||
            check_part(row, written, bits_slice(right, row->column, written->length), mistake,
                       grade));
}

void judge_bands(const Rows *bands, const Bits *dividend, const Answers *answers, Grade *grade)
{
    bool right = true;
    for (size_t i = 0; right && i < bands->count; i++) {
        const Row *row = &bands->items[i];
        right = is_called(row, LABEL_QUOTIENT) ||
                check_band(row, dividend, &answers->divisor, MISTAKE_DIVIDEND, grade);
    }
    right = grade->mistake == MISTAKE_NONE || grade->mistake == MISTAKE_QUOTIENT_ROW;
    for (size_t i = 0; right && i < bands->count; i++) {
        const Row *row = &bands->items[i];
        right = !is_called(row, LABEL_QUOTIENT) ||
                check_band(row, &answers->quotient, &answers->divisor, MISTAKE_QUOTIENT_ROW, grade);
    }
}
