/* One table entry as eight steps of the long division. */
#include "base/array.h"
#include "notation/spell.h"
#include "story/speed/speed.h"
#include "view/speed/panels.h"
#include "view/widgets.h"

enum {
    BITS_COLUMN = 9,
    NOTE_COLUMNS = 13,
    MOST_ROWS = ENTRY_STEPS + 3, /* the dividend, the steps, the generator and the result */
};

typedef struct {
    const SpeedState *state;
    const Generator *generator;
    EntryWorking working;
    size_t now;
    size_t shown_bits; /* of each row */
    int note_column;
} EntryPicture;

static Role bit_role(const EntryPicture *picture, size_t row, size_t bit)
{
    if (row + 1 == picture->now && bit >= row && bit <= row + picture->generator->degree) {
        return ROLE_WORKING; /* the bits that this step divided */
    }
    if (row == 0) {
        return bit < 8 ? ROLE_DATA : ROLE_ZEROS;
    }
    if (bit < row || row < picture->now) {
        return ROLE_DIM;
    }
    if (bit >= row + picture->generator->degree) {
        return bit < 8 ? ROLE_DATA : ROLE_ZEROS;
    }
    return focus_if(true, row == ENTRY_STEPS ? ROLE_REMAINDER : ROLE_WORKING);
}

static void draw_working_row(Area area, int line, const EntryPicture *picture, size_t row)
{
    const Bits *bits = &picture->working.rows[row];
    const Role role = row == picture->now ? ROLE_PLAIN : ROLE_DIM;
    const char *dividend = picture->state->walk->model.refin ? "reversed" : "index";
    draw_text(area, line, 0, role, row == 0 ? dividend : phrase("step %zu", row).text);
    for (size_t bit = 0; bit < picture->shown_bits; bit++) {
        draw_glyph(area, line, BITS_COLUMN + (int)bit, bit_role(picture, row, bit),
                   bits_get(bits, bit) ? '1' : '0');
    }
    if (picture->shown_bits < bits->length) {
        draw_text(area, line, BITS_COLUMN + (int)picture->shown_bits, ROLE_DIM, "…");
    }
    const char *verdict = picture->working.subtracted[row] ? "subtracted" : "unchanged";
    draw_text(area, line, picture->note_column, role,
              row == 0 ? phrase("and %s", spell_count(picture->generator->degree, "zero").text).text
                       : verdict);
}

static void draw_generator_row(Area area, int line, const EntryPicture *picture)
{
    const size_t first = picture->now - 1;
    const unsigned degree = picture->generator->degree;
    draw_text(area, line, BITS_COLUMN + (int)first - 2, ROLE_PLAIN, "⊕");
    for (unsigned i = 0; i <= degree; i++) {
        const uint32_t digit = generator_bit(picture->generator, degree - i) ? '1' : '0';
        const bool cut = first + i == picture->shown_bits;
        draw_glyph(area, line, BITS_COLUMN + (int)(first + i), ROLE_GENERATOR, cut ? U'…' : digit);
        if (cut) {
            break;
        }
    }
}

static void draw_result(Area area, int line, const EntryPicture *picture)
{
    const SpeedState *state = picture->state;
    const int column = draw_textf(area, line, 0, ROLE_PLAIN, "table[0x%02X] = ", state->entry);
    draw_clipped(
        area, line, column, ROLE_REMAINDER,
        spell_upper_hex(state->walk->table[state->entry], picture->generator->degree).text);
}

/* Where rows are scarce, the earliest scroll off the top. */
static void draw_picture(Area area, const EntryPicture *picture)
{
    const bool subtracts = picture->working.subtracted[picture->now];
    const bool finished = picture->now == ENTRY_STEPS;
    int line = MIN(area.height - ((int)picture->now + 1 + subtracts + finished), 0);
    for (size_t row = 0; row <= picture->now; row++) {
        if (row == picture->now && subtracts) {
            draw_generator_row(area, line++, picture);
        }
        draw_working_row(area, line++, picture, row);
    }
    if (finished) {
        draw_result(area, MIN(line + 1, area.height - 1), picture);
    }
}

void draw_table_entry(const StoryContext *context, Area area)
{
    const SpeedState *state = context->state;
    const Model *model = &state->walk->model;
    EntryPicture picture = {state, &model->generator, entry_working_new(model, state->entry),
                            state->steps[SPEED_ENTRY]};
    const int length = (int)picture.working.rows[0].length;
    draw_table_in_spare(&area, MOST_ROWS + 1, BITS_COLUMN + length + 2 + NOTE_COLUMNS, state->walk,
                        state->entry, picture.now == ENTRY_STEPS ? ROLE_REMAINDER : ROLE_TITLE);
    area = draw_panel(area, phrase("Entry 0x%02X", state->entry).text);
    const int room = area.width - BITS_COLUMN - 2 - NOTE_COLUMNS;
    picture.shown_bits = (size_t)MAX(MIN(length, room), 0);
    picture.note_column = BITS_COLUMN + (int)picture.shown_bits + 2;
    draw_picture(area, &picture);
    entry_working_free(&picture.working);
}
