#include <stdlib.h>

#include "base/array.h"
#include "base/memory.h"
#include "tutor/homework/answers.h"
#include "tutor/homework/class_table.h"

/* Moodle's "Question 1" holds the question, and its "Response 1" the answer. */
static size_t find_answer_column(const ClassTable *table, size_t number)
{
    static const char *const labels[] = {"response", "answer", "",         "a",        "problem",
                                         "p",        "q",      "question", "exercise", "task"};
    Text headings = {0};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        text_addf(&headings, "%s%zu|%s%02zu|", labels[i], number, labels[i], number);
    }
    const size_t column = class_table_find(table, text_str(&headings));
    text_free(&headings);
    return column;
}

static size_t count_known(const ClassTable *table, size_t column, const Roster *roster)
{
    CsvReader rows = {table->rows.rest, table->rows.separator};
    size_t known = 0;
    while (csv_next(&rows)) {
        known += roster_find(roster, csv_cell(&rows, column)) < roster->count;
    }
    text_list_free(&rows.cells);
    return known;
}

/* A learning system gives several kinds of id, and the roster may have used any of them. */
static void choose_id_column(ClassTable *table, const Roster *roster)
{
    size_t most = count_known(table, table->id_column, roster);
    size_t tried = 0;
    for (size_t column = 0; column < table->headings.count && tried < 8; column++) {
        if (class_table_may_hold_ids(table, column)) {
            const size_t known = count_known(table, column, roster);
            table->id_column = known > most ? column : table->id_column;
            most = known > most ? known : most;
            tried++;
        }
    }
}

static bool find_columns(Gradebook *book, const ClassTable *table, size_t *columns, Fault *fault)
{
    size_t found = 0;
    for (size_t i = 0; i < book->key.count; i++) {
        columns[i] = find_answer_column(table, i + 1);
        found += columns[i] != NO_COLUMN;
        if (columns[i] == NO_COLUMN) {
            text_addf(text_list_add(&book->remarks),
                      "No column is headed %zu, so that problem is blank for everyone.", i + 1);
        }
    }
    return found > 0 ||
           fault_say(fault,
                     "no column is headed with a problem's number. Name them id, 1, 2 and so on.");
}

/* A comma within an answer that has no quotes moves each later answer one column on. */
static bool has_too_many_cells(const ClassTable *table)
{
    bool filled = false;
    for (size_t i = table->headings.count; i < table->rows.cells.count; i++) {
        filled = filled || *csv_cell(&table->rows, i);
    }
    return filled;
}

static void mark_row(Gradebook *book, const ClassTable *table, const size_t *columns)
{
    const CsvReader *row = &table->rows;
    Text name = {0};
    class_table_add_name(table, &name);
    Script *script = gradebook_enter(book, csv_cell(row, table->id_column), text_str(&name),
                                     csv_cell(row, class_table_find(table, "variant")),
                                     phrase("Line %zu", row->line).text);
    text_free(&name);
    const bool shifted = has_too_many_cells(table);
    for (size_t i = 0; script && i < book->key.count; i++) {
        AnswerMark mark = shifted ? (AnswerMark){MARK_UNREAD}
                                  : mark_cell(sheet_problem(&book->key, script->variant, i),
                                              csv_cell(row, columns[i]));
        if (shifted) {
            text_addf(&mark.note,
                      "Line %zu has more cells than the header, so its answers may be in the wrong "
                      "columns.",
                      row->line);
        }
        script_set_mark(script, i, mark);
    }
}

bool mark_spreadsheet(Gradebook *book, const Text *text, Fault *fault)
{
    ClassTable table;
    if (!class_table_open(text, &table, fault)) {
        return false;
    }
    size_t *columns = allocate(book->key.count, sizeof *columns);
    choose_id_column(&table, &book->key.roster);
    const bool headed = find_columns(book, &table, columns, fault);
    while (headed && class_table_next(&table, fault)) {
        mark_row(book, &table, columns);
    }
    free(columns);
    class_table_free(&table);
    return fault->message.length == 0;
}
