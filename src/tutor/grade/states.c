#include "tutor/grade/states.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/memory.h"
#include "core/owned_bits.h"
#include "tutor/grade/lines.h"
#include "tutor/grade/state_rows.h"
#include "tutor/grade/stated.h"

enum {
    FEWEST_BARE_ROWS = 3 /* that make a table without a heading */
};

typedef struct {
    StateRow *rows;
    size_t count;
    size_t capacity;
    TableHeading heading;
    bool headed;
    size_t unreadable; /* the first such line within it, or 0 */
} StateTable;

/* One way to take a table. */
typedef struct {
    Form form;
    bool low_first;
    size_t first_clock; /* of its first row: 0 if that is the start */
} TableSense;

static const Bits *input_of(const Answers *answers, Form form)
{
    return form == FORM_DIRECT ? answers->data : &answers->dividend;
}

static Reg cells_of(const StateRow *row, TableSense sense, const Answers *answers)
{
    return sense.low_first ? reg_reflect(row->cells, answers->generator->degree) : row->cells;
}

/* What the row above leads to.  The start is a step that leaves zero. */
static Step step_to(const StateTable *table, size_t index, TableSense sense, const Answers *answers)
{
    const size_t clock = sense.first_clock + index;
    const Reg before = index > 0 ? cells_of(&table->rows[index - 1], sense, answers) : (Reg){0};
    return clock == 0 ? (Step){0}
                      : crc_step(answers->generator, sense.form, before,
                                 bits_get(input_of(answers, sense.form), clock - 1));
}

/* A slip spoils every state after it, but each of those still follows from the row above. */
static size_t score(const StateTable *table, TableSense sense, const Answers *answers)
{
    const size_t due = input_of(answers, sense.form)->length + 1 - sense.first_clock;
    size_t points = table->count == due;
    for (size_t i = 0; i < MIN(table->count, due); i++) {
        const Step step = step_to(table, i, sense, answers);
        points += reg_equal(step.after, cells_of(&table->rows[i], sense, answers)) ? 2 : 0;
        points += table->rows[i].feedback ==
                  step.quotient; /* for xʳ + 1, only this tells the forms apart */
    }
    return points;
}

static TableSense likeliest_sense(const StateTable *table, const Answers *answers)
{
    TableSense best = {0};
    size_t most = 0;
    for (unsigned way = 0; way < 8; way++) {
        const TableSense sense = {way & 1 ? FORM_DIRECT : FORM_AUGMENTED,
                                  (way >> 2 != 0) != answers->low_first, way >> 1 & 1};
        const StateRow *first = &table->rows[0];
        const bool has_start = first->is_start;
        const bool lacks_start = first->input != NOT_GIVEN && !reg_is_zero(first->cells);
        const bool allowed =
            !(sense.low_first ? table->heading.high_first : table->heading.low_first) &&
            !(sense.first_clock == 0 ? lacks_start : has_start);
        const size_t points = allowed ? 1 + 2 * score(table, sense, answers) +
                                            (first->clock == (int64_t)sense.first_clock)
                                      : 0;
        best = points > most ? sense : best;
        most = MAX(most, points);
    }
    return best;
}

static bool mark_bits(Grade *grade, Mistake mistake, size_t line, Reg written, Reg expected,
                      unsigned width)
{
    Bits bits = bits_from_reg(written, width);
    grade_mark(grade, mistake, line, &bits, bits_from_reg(expected, width));
    bits_free(&bits);
    return false;
}

/* Some tables give each input beside the state that it meets, and only the cells are judged there.
 */
static bool judge_row(const StateRow *row, const Step *step, bool with_wires, TableSense sense,
                      const Answers *answers, Grade *grade)
{
    const Reg cells = cells_of(row, sense, answers);
    if (with_wires && row->input != NOT_GIVEN && row->input != step->in) {
        return mark_bits(grade, MISTAKE_INPUT, row->line, reg_from(!step->in), reg_from(step->in),
                         1);
    }
    if (with_wires && row->feedback != NOT_GIVEN && row->feedback != step->quotient) {
        return mark_bits(grade, MISTAKE_FEEDBACK, row->line, reg_from(!step->quotient),
                         reg_from(step->quotient), 1);
    }
    const Mistake of_taps = step->quotient ? MISTAKE_MISSED_TAPS : MISTAKE_NEEDLESS_TAPS;
    const bool by_taps = reg_equal(reg_xor(cells, step->after), answers->generator->taps);
    return reg_equal(cells, step->after) ||
           mark_bits(grade, by_taps ? of_taps : MISTAKE_CELLS, row->line, cells, step->after,
                     answers->generator->degree);
}

static void judge_table(const StateTable *table, const Answers *answers, Grade *grade)
{
    const TableSense sense = likeliest_sense(table, answers);
    const size_t due = input_of(answers, sense.form)->length + 1 - sense.first_clock;
    const bool with_wires = sense.first_clock == 1 || table->rows[0].input == NOT_GIVEN;
    grade->form = sense.form;
    grade->notation.low_first = sense.low_first;
    bool right = true;
    for (size_t i = 0; right && i < MIN(table->count, due); i++) {
        const Step step = step_to(table, i, sense, answers);
        right = judge_row(&table->rows[i], &step, with_wires, sense, answers, grade);
    }
    if (right && table->count > due) {
        grade_mark(grade, MISTAKE_EXTRA_CLOCK, table->rows[due].line, NULL, (Bits){0});
    } else if (right && table->count < due) {
        grade_mark(grade, MISTAKE_UNFINISHED, table->rows[table->count - 1].line, NULL,
                   bits_from_reg(step_to(table, table->count, sense, answers).after,
                                 answers->generator->degree));
    }
}

typedef struct {
    const Answers *answers;
    bool needs_heading;
    StateTable table;
    WorkingState state;
    Grade *grade;
} StatesReader;

static bool is_table(const StatesReader *reader)
{
    const StateTable *table = &reader->table;
    return table->headed ? table->count >= 2
                         : !reader->needs_heading && table->count >= FEWEST_BARE_ROWS;
}

static void finish_table(StatesReader *reader)
{
    StateTable *table = &reader->table;
    Grade *grade = reader->grade;
    if (is_table(reader) && grade->mistake == MISTAKE_NONE && reader->state != WORKING_UNREADABLE) {
        judge_table(table, reader->answers, grade);
        const bool wrong_above =
            grade->mistake != MISTAKE_UNFINISHED && grade->line < table->unreadable;
        reader->state = table->unreadable > 0 && !wrong_above ? WORKING_UNREADABLE : WORKING_JUDGED;
        grade->line = reader->state == WORKING_UNREADABLE ? table->unreadable : grade->line;
    }
    table->count = table->unreadable = 0;
}

static void add_row(StatesReader *reader, StateRow row, size_t line)
{
    StateTable *table = &reader->table;
    if (row.is_start || row.clock == 0) {
        finish_table(reader);
    }
    table->rows = grow_array(table->rows, table->count, &table->capacity, sizeof row);
    row.line = line;
    table->rows[table->count++] = row;
}

/* False if the line is no part of a table. */
static bool read_line(StatesReader *reader, const char *line, size_t number)
{
    StateTable *table = &reader->table;
    const unsigned degree = reader->answers->generator->degree;
    TableHeading heading;
    StateRow row;
    if (!table->headed && is_list_of_states(line, degree)) {
        for (const char *word = line + strcspn(line, "01"); *word; word = next_word(word)) {
            read_state_row(phrase("%.*s", (int)degree, word).text, degree, &(TableHeading){0},
                           &row);
            add_row(reader, row, number);
        }
    } else if (read_state_row(line, degree, &table->heading, &row)) {
        add_row(reader, row, number);
    } else if (read_table_heading(line, &heading) && !is_list_of_states(line, degree)) {
        table->count = table->headed ? table->count : 0;
        table->heading = heading;
        table->headed = true;
    } else {
        const bool follows = table->count > 0 && table->rows[table->count - 1].line + 1 == number;
        const bool looks_like_row =
            follows && strpbrk(line, "01") && count_words(line, 3) == 0 && !strchr(line, '=');
        table->unreadable = looks_like_row && table->unreadable == 0 ? number : table->unreadable;
        return false;
    }
    return true;
}

WorkingState grade_states(const char *text, size_t size, const Answers *answers, bool needs_heading,
                          Grade *grade)
{
    StatesReader reader = {answers, needs_heading, .state = WORKING_EMPTY, .grade = grade};
    Lines lines = lines_new(text, size, &answers->divisor, MEND_NOTHING);
    Grade of_stated = {.kind = WRITTEN_AS_STATES};
    grade->kind = WRITTEN_AS_STATES;
    while (lines_next(&lines)) {
        /* What the receiver's direct register holds is not the division's remainder. */
        if (!read_line(&reader, text_str(&lines.line), lines.number) && !answers->received) {
            judge_stated(text_str(&lines.line), lines.number, answers, &of_stated);
        }
    }
    finish_table(&reader);
    if (reader.state == WORKING_JUDGED && grade->mistake == MISTAKE_NONE &&
        of_stated.mistake != MISTAKE_NONE) {
        of_stated.form = grade->form;
        *grade = of_stated;
    } else {
        grade_free(&of_stated);
    }
    free(reader.table.rows);
    text_free(&lines.line);
    return reader.state;
}
