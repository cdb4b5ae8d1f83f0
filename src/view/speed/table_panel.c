#include <string.h>

#include "base/array.h"
#include "notation/spell.h"
#include "view/speed/panels.h"
#include "view/widgets.h"

enum {
    LABEL_COLUMNS = 3,
    BORDER_COLUMNS = 4,
    LEAST_ROWS = 6,
    MOST_IN_A_ROW = 16,
};

Phrase spell_bare_hex(Reg value, unsigned width)
{
    return phrase("%s", spell_upper_hex(value, width).text + strlen("0x"));
}

static int entry_columns(const TableWalk *walk)
{
    return (int)(walk->model.generator.degree + 3) / 4 + 1;
}

/* A power of two, so that the rows start at round indices; 0 if not even one fits. */
static int entries_in_a_row(const TableWalk *walk, int frame_width)
{
    int count = MOST_IN_A_ROW;
    while (count > 0 &&
           BORDER_COLUMNS + LABEL_COLUMNS + count * entry_columns(walk) + 1 > frame_width) {
        count /= 2;
    }
    return count;
}

static void draw_table(Area area, const TableWalk *walk, uint8_t shown, Role role)
{
    const int across = MAX(entries_in_a_row(walk, area.width), 1);
    const int step = entry_columns(walk);
    area = draw_frame(area, "Table");
    if (across > 1) {
        const Area head = take_top(&area, 1);
        for (int i = 0; i < across; i++) {
            draw_textf(head, 0, LABEL_COLUMNS + 1 + i * step, ROLE_DIM, "%X", (unsigned)i);
        }
    }
    const int rows = TABLE_ENTRIES / across;
    const int first = (int)scroll_to((size_t)(shown / across), (size_t)rows, (size_t)area.height);
    for (int row = 0; row < MIN(area.height, rows); row++) {
        const int start = (first + row) * across;
        draw_textf(area, row, 0, ROLE_DIM, "%02X", (unsigned)start);
        for (int i = 0; i < across; i++) {
            const Phrase entry =
                spell_bare_hex(walk->table[start + i], walk->model.generator.degree);
            const bool marked = start + i == shown && role != ROLE_PLAIN;
            const int column = LABEL_COLUMNS + 1 + i * step;
            draw_text(area, row, column, marked ? role : ROLE_PLAIN, entry.text);
            if (marked) {
                draw_glyph(area, row, column - 1, ROLE_TITLE, '[');
                draw_glyph(area, row, column + step - 1, ROLE_TITLE, ']');
            }
        }
    }
}

void draw_table_in_spare(Area *area, int height, int width, const TableWalk *walk, uint8_t shown,
                         Role role)
{
    const int beside = entries_in_a_row(walk, area->width - width - BORDER_COLUMNS);
    const int below = entries_in_a_row(walk, area->width);
    const int spare_rows = area->height - height - 2;
    const int seen_beside = MIN(beside * (area->height - 3), TABLE_ENTRIES);
    const int seen_below =
        spare_rows >= LEAST_ROWS ? MIN(below * (spare_rows - 3), TABLE_ENTRIES) : 0;
    if (seen_below > seen_beside) {
        draw_table(take_bottom(area, MIN(spare_rows, TABLE_ENTRIES / below + 3)), walk, shown,
                   role);
    } else if (beside > 0 && area->height >= LEAST_FRAMED_HEIGHT) {
        const int columns = BORDER_COLUMNS + LABEL_COLUMNS + beside * entry_columns(walk) + 2;
        draw_table(take_right(area, MIN(columns, area->width - width - BORDER_COLUMNS)), walk,
                   shown, role);
    }
}
