#include "tutor/grade/terms.h"

#include <string.h>

#include "base/array.h"
#include "core/owned_bits.h"
#include "tutor/grade/lines.h"
#include "tutor/grade/stated.h"
#include "tutor/grade/term_rows.h"

enum {
    FULL_LINE = 50 /* prose as long as this, with no full stop, goes on in the next line */
};

/* A right division, as far as the rows have followed it. */
typedef struct {
    const Answers *answers;
    Grade *grade;
    Bits rest;        /* the dividend, less all that has been subtracted */
    size_t power;     /* a row shows the rest down to this power at least */
    bool owes_result; /* the last row was subtracted, so the next is what it leaves */
    bool shows_all;   /* the last row was all of the rest */
    bool writes_subtrahends;
    size_t last_line;
} Progression;

static size_t lowest_power(const Bits *bits)
{
    const size_t index = bits_previous_one(bits, bits->length);
    return index == BITS_NONE ? SIZE_MAX : bits->length - 1 - index;
}

/* The terms of `whole` from this power up. */
static Bits terms_from(const Bits *whole, size_t power)
{
    Bits terms = bits_clone(whole);
    for (size_t low = 0; low < MIN(power, terms.length); low++) {
        bits_set(&terms, terms.length - 1 - low, false);
    }
    return terms;
}

/* Lower terms need not have been brought down yet. */
static bool shows(const Bits *row, const Bits *whole, size_t power)
{
    Bits expected = terms_from(whole, MIN(power, lowest_power(row)));
    const bool same = bits_same_value(row, &expected);
    bits_free(&expected);
    return same;
}

/* The generator under the highest term; no bits if the division is over. */
static Bits next_subtrahend(const Progression *at)
{
    const Bits *divisor = &at->answers->divisor;
    const size_t count = bits_significant(&at->rest);
    Bits subtrahend = bits_new(count >= divisor->length ? at->rest.length : 0);
    if (count >= divisor->length) {
        bits_xor(&subtrahend, subtrahend.length - count, divisor);
    }
    return subtrahend;
}

static void subtract(Progression *at, const Bits *subtrahend)
{
    at->power = bits_significant(subtrahend) - at->answers->divisor.length;
    bits_xor(&at->rest, 0, subtrahend);
}

static void judge_result(Progression *at, const Row *row)
{
    const Bits *written = &row->fields[0];
    at->owes_result = false;
    at->shows_all = bits_same_value(written, &at->rest);
    if (!shows(written, &at->rest, at->power)) {
        Bits expected = terms_from(&at->rest, MIN(at->power, lowest_power(written)));
        const bool brought = bits_first_difference(written, &expected) < at->power;
        grade_mark(at->grade, brought ? MISTAKE_BRING_DOWN : MISTAKE_XOR, row->line, written,
                   expected);
    }
}

static bool leaves(const Progression *at, const Bits *subtrahend, const Bits *row)
{
    Bits after = bits_clone(&at->rest);
    bits_xor(&after, 0, subtrahend);
    const bool left =
        subtrahend->length > 0 &&
        shows(row, &after, bits_significant(subtrahend) - at->answers->divisor.length);
    bits_free(&after);
    return left;
}

/* `repeated` says that the next row is the same, so that this one only brings terms down. */
static void judge_row(Progression *at, const Row *row, bool repeated)
{
    const Bits *written = &row->fields[0];
    Bits subtrahend = next_subtrahend(at);
    const bool restates = !row->marked && shows(written, &at->rest, at->power);
    at->last_line = row->line;
    if (at->owes_result && !(row->marked && bits_significant(written) == 0)) {
        judge_result(at, row);
    } else if (subtrahend.length > 0 && bits_same_value(written, &subtrahend) &&
               !(restates && repeated)) {
        subtract(at, &subtrahend);
        at->owes_result = at->writes_subtrahends = true;
    } else if (restates) {
        at->shows_all = bits_same_value(written, &at->rest);
    } else if (!row->marked && !at->writes_subtrahends && leaves(at, &subtrahend, written)) {
        subtract(at, &subtrahend);
        at->shows_all = bits_same_value(written, &at->rest);
    } else if (subtrahend.length == 0 && !row->marked &&
               bits_significant(written) < at->answers->divisor.length) {
        grade_mark(at->grade, MISTAKE_REMAINDER, row->line, written, bits_clone(&at->rest));
    } else if (bits_significant(written) > 0) { /* subtracting zero is always right */
        grade_mark(at->grade, subtrahend.length > 0 ? MISTAKE_GENERATOR : MISTAKE_TOO_FAR,
                   row->line, written, bits_clone(&subtrahend));
    }
    bits_free(&subtrahend);
}

/* In bands, each head shows only a stretch of the dividend, and of the quotient. */
static bool is_stretch_of(const Bits *part, const Bits *whole, bool banded)
{
    bool same = banded;
    for (size_t power = lowest_power(part); same && power < bits_significant(part); power++) {
        same = bits_coefficient(part, power) == bits_coefficient(whole, power);
    }
    return same || bits_same_value(part, whole);
}

static Mistake diagnose_dividend_terms(const Bits *written, const Answers *answers)
{
    Bits stem =
        bits_slice(written, 0, written->length - MIN(lowest_power(written), written->length));
    Bits data =
        bits_slice(answers->data, 0,
                   answers->data->length - MIN(lowest_power(answers->data), answers->data->length));
    const bool shifted = bits_same_value(&stem, &data);
    bits_free(&stem);
    bits_free(&data);
    if (!shifted || answers->received) {
        return shifted ? MISTAKE_NEEDLESS_ZEROS : MISTAKE_DIVIDEND;
    }
    return bits_same_value(written, answers->data) ? MISTAKE_NO_ZEROS : MISTAKE_ZERO_COUNT;
}

static bool judge_head(const Row *row, const Answers *answers, bool banded, Grade *grade)
{
    if (row->fields[1].length > 0 && !bits_same_value(&row->fields[1], &answers->divisor)) {
        return grade_mark(grade, MISTAKE_GENERATOR, row->line, &row->fields[1],
                          bits_clone(&answers->divisor));
    }
    return is_stretch_of(&row->fields[0], &answers->dividend, banded) ||
           grade_mark(grade, diagnose_dividend_terms(&row->fields[0], answers), row->line,
                      &row->fields[0], bits_clone(&answers->dividend));
}

static bool is_head(const Row *row)
{
    return row->field_count == MAX_ROW_FIELDS;
}

static bool is_quotient(const Rows *rows, size_t index)
{
    const Row *row = &rows->items[index];
    return !is_head(row) &&
           (row->remark == LABEL_QUOTIENT || (!row->apart && index + 1 < rows->count &&
                                              is_head(row + 1) && (index == 0 || row[-1].apart)));
}

static void judge_quotients(const Rows *rows, size_t first, size_t end, const Answers *answers,
                            bool banded, Grade *grade)
{
    for (size_t i = first; i < end && grade->mistake == MISTAKE_NONE; i++) {
        const Row *row = &rows->items[i];
        const Bits *written = &row->fields[is_head(row) ? 2 : 0];
        if ((is_quotient(rows, i) || (is_head(row) && written->length > 0)) &&
            !is_stretch_of(written, &answers->quotient, banded)) {
            grade_mark(grade, MISTAKE_QUOTIENT_ROW, row->line, written,
                       bits_clone(&answers->quotient));
        }
    }
}

/* Judges the rows from `first` up to `end`.  `stated` says that some line gives the result. */
static void judge_division(const Rows *rows, size_t first, size_t end, const Answers *answers,
                           bool stated, Grade *grade)
{
    size_t heads = 0;
    for (size_t i = first; i < end; i++) {
        heads += is_head(&rows->items[i]);
    }
    const bool banded = heads > 1 && rows->items[end - 1].resumes;
    Progression at = {answers, grade, bits_clone(&answers->dividend), SIZE_MAX};
    for (size_t i = first; i < end && grade->mistake == MISTAKE_NONE; i++) {
        const Row *row = &rows->items[i];
        const bool opens = is_head(row) || (heads == 0 && at.last_line == 0 && !row->marked);
        if (opens && !is_quotient(rows, i)) {
            judge_head(row, answers, banded, grade);
            at.shows_all = at.shows_all || bits_same_value(&row->fields[0], &at.rest);
            at.last_line = row->line;
        } else if (!is_quotient(rows, i) && (heads == 0 || at.last_line > 0)) {
            judge_row(&at, row, i + 1 < end && bits_same_value(&row->fields[0], &row[1].fields[0]));
        }
    }
    Bits next = at.owes_result ? bits_clone(&at.rest) : next_subtrahend(&at);
    const bool divided = bits_significant(&at.rest) < answers->divisor.length;
    if (grade->mistake == MISTAKE_NONE &&
        !(divided && (stated || (at.shows_all && !at.owes_result)))) {
        grade_mark(grade, MISTAKE_UNFINISHED, at.last_line, NULL,
                   bits_clone(next.length > 0 ? &next : &at.rest));
    }
    judge_quotients(rows, first, end, answers, banded, grade);
    bits_free(&next);
    bits_free(&at.rest);
}

typedef struct {
    Rows rows; /* each `resumes` if some line above it starts with "continued" */
    size_t with_letters;
    size_t in_bits;
    size_t unreadable; /* the first such line, or 0 */
    size_t stated;
    Grade of_stated;
} TermsReading;

static void read_lines(const char *text, size_t size, const Answers *answers, TermsReading *reading)
{
    Lines lines = lines_new(text, size, &answers->divisor, MEND_NUMBERING);
    bool continued = false;
    for (bool mid_sentence = false;
         lines_next(&lines) && reading->rows.count < 8 * (size_t)MOST_DIVIDEND_TERMS;) {
        const char *line = text_str(&lines.line);
        continued = continued || is_word(skip_signs(line), "continued");
        Row row = {lines.number, .resumes = continued};
        const TermsLine kind = mid_sentence
                                   ? TERMS_PROSE
                                   : read_terms_line(line, 2 * (size_t)MOST_DIVIDEND_TERMS, &row);
        const bool lettered = strpbrk(line, "xdz") != NULL;
        mid_sentence = kind == TERMS_PROSE && count_words(line, 3) > 3 &&
                       strlen(line) >= FULL_LINE && !strchr(".:", line[strlen(line) - 1]);
        if (kind == TERMS_ROW || kind == TERMS_HEAD) {
            *rows_add(&reading->rows) = row;
            reading->with_letters += (size_t)lettered + (lettered && kind == TERMS_HEAD);
            continue;
        }
        row_free(&row);
        if (reading->rows.count > 0 && !strpbrk(line, "-=")) {
            reading->rows.items[reading->rows.count - 1].apart = true;
        }
        reading->in_bits += kind == TERMS_UNREADABLE && !lettered;
        reading->unreadable = kind == TERMS_UNREADABLE && reading->unreadable == 0
                                  ? lines.number
                                  : reading->unreadable;
        reading->stated += judge_stated(line, lines.number, answers, &reading->of_stated);
    }
    text_free(&lines.line);
}

/* The receiver's division of the codeword may follow the sender's, or stand alone. */
static size_t find_receiver(const Rows *rows, const Answers *answers)
{
    size_t index = 0;
    while (index < rows->count &&
           !(is_head(&rows->items[index]) &&
             bits_same_value(&rows->items[index].fields[0], &answers->codeword))) {
        index++;
    }
    if (index == rows->count || bits_equal(&answers->codeword, &answers->dividend)) {
        return rows->count;
    }
    return index - (index > 0 && is_quotient(rows, index - 1));
}

static void judge_reading(TermsReading *reading, const Answers *answers, Grade *grade)
{
    const Rows *rows = &reading->rows;
    const size_t receiver = find_receiver(rows, answers);
    if (receiver > 0) {
        judge_division(rows, 0, receiver, answers, reading->stated > 0, grade);
    }
    if (receiver < rows->count && grade->mistake == MISTAKE_NONE) {
        Answers check = answers_for(&answers->codeword, answers->generator, true);
        judge_division(rows, receiver, rows->count, &check, false, grade);
        answers_free(&check);
    }
    if (grade->mistake == MISTAKE_NONE) {
        *grade = reading->of_stated;
        reading->of_stated = (Grade){0};
    }
}

WorkingState grade_terms(const char *text, size_t size, const Answers *answers, Grade *grade)
{
    TermsReading reading = {.of_stated.kind = WRITTEN_IN_TERMS};
    WorkingState state = WORKING_EMPTY;
    if (answers->dividend.length <= MOST_DIVIDEND_TERMS) {
        read_lines(text, size, answers, &reading);
    }
    if (reading.with_letters >= 2 && reading.with_letters > reading.in_bits &&
        reading.rows.count + reading.stated > 1) {
        *grade = (Grade){.kind = WRITTEN_IN_TERMS, .notation.terms = true};
        judge_reading(&reading, answers, grade);
        const bool wrong_above = grade->mistake != MISTAKE_NONE &&
                                 grade->mistake != MISTAKE_UNFINISHED &&
                                 grade->line < reading.unreadable;
        state = reading.unreadable > 0 && !wrong_above ? WORKING_UNREADABLE : WORKING_JUDGED;
        grade->line = state == WORKING_UNREADABLE ? reading.unreadable : grade->line;
    }
    grade_free(&reading.of_stated);
    rows_free(&reading.rows);
    return state;
}
