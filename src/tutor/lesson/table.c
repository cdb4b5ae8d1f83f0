#include "tutor/lesson/table.h"

#include <string.h>

#include "base/array.h"
#include "base/utf8.h"

enum {
    MOST_COLUMNS = 32, /* the last of them takes all that follows */
    COLUMN_GAP = 3,
    WIDEST_PADDED = 200, /* a wider cell is not lined up, or a small file could fill the memory */
};

typedef struct {
    Text cells[MOST_COLUMNS];
    size_t count;
} TableRow;

/* Returns the next line.  The caller frees the row. */
static const char *read_row(const char *line, TableRow *row)
{
    const char *end = line + strcspn(line, "\n");
    *row = (TableRow){0};
    for (const char *cell = line + (*line == '|'); cell < end; cell++) {
        cell += strspn(cell, " ");
        const size_t size = strcspn(cell, row->count + 1 < MOST_COLUMNS ? "|\n" : "\n");
        size_t kept = size;
        while (kept > 0 && cell[kept - 1] == ' ') {
            kept--;
        }
        text_add_bytes(&row->cells[row->count++], cell, kept);
        cell += size;
    }
    return end + (*end != '\0');
}

static void row_free(TableRow *row)
{
    for (size_t i = 0; i < row->count; i++) {
        text_free(&row->cells[i]);
    }
}

/* A control character only changes the style. */
static int cell_width(const Text *cell)
{
    int width = 0;
    for (size_t at = 0; at < cell->length;) {
        const uint32_t glyph = utf8_next(cell->chars, cell->length, &at);
        width += glyph < ' ' ? 0 : utf8_width(glyph);
    }
    return width;
}

static bool is_delimiter(const char *line)
{
    const size_t length = strcspn(line, "\n");
    return length > 0 && strspn(line, "|-: ") == length && memchr(line, '|', length) &&
           memchr(line, '-', length);
}

/* The delimiter's colon says whether a column is set against its right side. */
static void add_row(Text *text, const TableRow *row, const TableRow *delimiter, const int *widths)
{
    size_t owed = 0;
    for (size_t i = 0; i < row->count; i++) {
        const char *mark = text_str(&delimiter->cells[i]);
        const size_t padding = (size_t)MAX(widths[i] - cell_width(&row->cells[i]), 0);
        const bool to_right = *mark == '-' && mark[strlen(mark) - 1] == ':';
        text_repeat(text, " ", owed + (to_right ? padding : 0));
        text_add(text, text_str(&row->cells[i]));
        owed = COLUMN_GAP + (to_right ? 0 : padding);
    }
}

int text_add_table(Text *text, const char *lines)
{
    const char *second = strchr(lines, '\n') ? strchr(lines, '\n') + 1 : "";
    if (!is_delimiter(second)) {
        return 0;
    }
    int widths[MOST_COLUMNS] = {0};
    size_t columns = 0;
    TableRow row;
    for (const char *line = lines, *next = NULL; *line; line = next, row_free(&row)) {
        next = read_row(line, &row);
        for (size_t i = 0; i < row.count && line != second; i++) {
            widths[i] = MAX(widths[i], MIN(cell_width(&row.cells[i]), WIDEST_PADDED));
            columns = MAX(columns, i + 1);
        }
    }
    TableRow delimiter;
    const char *body = read_row(second, &delimiter);
    read_row(lines, &row);
    add_row(text, &row, &delimiter, widths);
    row_free(&row);
    int width = -COLUMN_GAP;
    for (size_t i = 0; i < columns; i++) {
        text_add(text, i == 0 ? "\n" : "   ");
        text_repeat(text, "─", (size_t)widths[i]);
        width += widths[i] + COLUMN_GAP;
    }
    for (; *body; row_free(&row)) {
        body = read_row(body, &row);
        text_add(text, "\n");
        add_row(text, &row, &delimiter, widths);
    }
    row_free(&delimiter);
    return MAX(width, 1);
}
