#include <string.h>

#include "base/array.h"
#include "figure/standard.h"
#include "narration/standard.h"

enum {
    GAP = 3,
    MARK_COLUMNS = 2,
};

Phrase shorten(Phrase words, int columns)
{
    const int length = (int)strlen(words.text);
    if (length <= columns || columns < 5 || strstr(words.text, "…")) {
        return words;
    }
    const int tail = (columns - 2) / 2;
    return phrase("%.*s…%s", columns - 1 - tail, words.text, words.text + length - tail);
}

static int cell_columns(const PurposeCell *cell)
{
    return (int)strlen(cell->words.text) + (cell->mark != MARK_NONE ? MARK_COLUMNS : 0);
}

static void put_cell(Figure *figure, int row, int column, int room, const PurposeCell *cell)
{
    Role role = row == 0 ? ROLE_DIM : ROLE_PLAIN;
    if (cell->mark != MARK_NONE) {
        role = cell->mark == MARK_GOOD ? ROLE_GOOD : ROLE_BAD;
        figure_text(figure, row, column, role, cell->mark == MARK_GOOD ? "✓" : "✗");
        column += MARK_COLUMNS;
        room -= MARK_COLUMNS;
    }
    if (*cell->words.text) {
        figure_text(figure, row, column, role, shorten(cell->words, room).text);
    }
}

void figure_purpose(Figure *figure, const Purpose *purpose, int width)
{
    int widths[PURPOSE_COLUMNS] = {0};
    for (size_t row = 0; row < purpose->rows; row++) {
        for (size_t i = 0; i < PURPOSE_COLUMNS; i++) {
            widths[i] = MAX(widths[i], cell_columns(&purpose->cells[row][i]));
        }
    }
    /* Only long numbers can make it too wide, so the wider of their columns gives way. */
    while (widths[0] + widths[1] + widths[2] + 2 * GAP > width && MAX(widths[1], widths[2]) > 10) {
        widths[widths[1] > widths[2] ? 1 : 2]--;
    }
    for (size_t row = 0; row < purpose->rows; row++) {
        int column = 0;
        for (size_t i = 0; i < PURPOSE_COLUMNS; i++) {
            put_cell(figure, (int)row, column, widths[i], &purpose->cells[row][i]);
            column += widths[i] + GAP;
        }
    }
}

void figure_standard_path(Figure *figure, const Standard *standard, int width)
{
    enum {
        SETTING_COLUMN = 22,
        NAME_COLUMNS = 7, /* xorout= */
    };
    const int digits = MAX((int)strlen(standard_hex(standard, (Reg){0}).text), 5);
    const int room = MIN(digits, MAX(width - SETTING_COLUMN - NAME_COLUMNS - GAP - digits, 8));
    const int value_column = SETTING_COLUMN + NAME_COLUMNS + room + GAP;
    figure_text(figure, 0, value_column, ROLE_DIM, "so far");
    for (StandardStage stage = 0; stage < STANDARD_STAGES; stage++) {
        const int row = (int)stage + 1;
        const Phrase setting = shorten(standard_setting(standard, stage), room);
        figure_text(figure, row, 0, ROLE_PLAIN, phrase("%d %s", row, standard_titles[stage]).text);
        if (*setting.text) {
            figure_text(figure, row, SETTING_COLUMN, ROLE_PLAIN,
                        phrase("%s=%s", standard_names[stage], setting.text).text);
        }
        figure_text(figure, row, value_column, ROLE_REMAINDER,
                    shorten(standard_result(standard, stage), width - value_column).text);
    }
}
