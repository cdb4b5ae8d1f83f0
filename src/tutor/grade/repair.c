#include "tutor/grade/repair.h"

#include "core/owned_bits.h"
#include "tutor/grade/division.h"

enum {
    MOST_ROWS_BACK = 8,
    MOST_BITS_JUDGED = 100000000, /* in all the tries together, which is about a second's work */
};

typedef struct {
    Rows *rows;
    Head head;
    const Answers *answers;
    size_t blamed; /* a line that the mended division must reach */
    size_t tries_left;
} Repairer;

static bool is_right_with(Repairer *repairer, Row *row, const Bits *bits)
{
    if (repairer->tries_left == 0) {
        return false;
    }
    repairer->tries_left--;
    const Bits written = row->fields[0];
    Grade trial = {0};
    row->fields[0] = *bits;
    judge_rows(repairer->rows, repairer->head, repairer->answers, &trial);
    row->fields[0] = written;
    grade_free(&trial);
    return trial.mistake == MISTAKE_NONE &&
           (row->line == repairer->blamed || trial.last_line >= repairer->blamed);
}

/* Tries each single flip, and the generator if the row repeats the one above.  On success the
 * caller frees `mended`. */
static bool mend(Repairer *repairer, Row *row, Bits *mended)
{
    const Bits *divisor = &repairer->answers->divisor;
    *mended = bits_clone(&row->fields[0]);
    for (size_t i = 0; i < mended->length; i++) {
        bits_flip(mended, i);
        if (is_right_with(repairer, row, mended)) {
            return true;
        }
        bits_flip(mended, i);
    }
    bits_free(mended);
    const bool mends =
        bits_equal(&row->fields[0], &row[-1].fields[0]) && is_right_with(repairer, row, divisor);
    *mended = mends ? bits_clone(divisor) : (Bits){0};
    return mends;
}

void blame_by_repair(Rows *rows, Head head, const Answers *answers, Grade *grade)
{
    size_t bits = 1;
    size_t blamed = head.row;
    for (size_t i = head.row; i < rows->count; i++) {
        bits += rows->items[i].fields[0].length;
        blamed = rows->items[i].line <= grade->line ? i : blamed;
    }
    Repairer repairer = {rows, head, answers, grade->line,
                         MOST_BITS_JUDGED / (bits + answers->dividend.length)};
    for (size_t i = blamed; i > head.row && i + MOST_ROWS_BACK > blamed; i--) {
        Row *row = &rows->items[i];
        Bits mended;
        const bool in_its_place = row->line < grade->line && (i - head.row) % 2 == 1 &&
                                  is_subtrahend(row, &answers->divisor);
        if (row->garbled || in_its_place || !mend(&repairer, row, &mended)) {
            continue;
        }
        if (row->line < grade->line || grade->mistake == MISTAKE_UNFINISHED) {
            grade_free(grade);
            grade_mark(grade, MISTAKE_MISCOPIED_ROW, row->line, &row->fields[0],
                       bits_clone(&mended));
        }
        bits_free(&mended);
        return;
    }
}
