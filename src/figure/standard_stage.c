#include "base/array.h"
#include "core/owned_bits.h"
#include "figure/ledger.h"
#include "figure/standard.h"
#include "narration/standard_values.h"
#include "notation/bytes.h"
#include "notation/spell.h"

enum {
    BYTE_PITCH = 9,
    BYTES_LEFT = 10, /* the column after the rows' names */
};

/* A ledger, and the bit strings that only it needs. */
typedef struct {
    const Standard *standard;
    unsigned degree;
    bool focused;
    Ledger ledger;
    Bits scratch[3];
    size_t scratch_count;
} Rows;

static LedgerRow *add_bits(Rows *rows, const char *name, const Bits *bits, Role role)
{
    ledger_add(&rows->ledger, (LedgerRow){name, bits, 0, bits->length, role, role});
    rows->ledger.columns = MAX(rows->ledger.columns, bits->length);
    return &rows->ledger.rows[rows->ledger.count - 1];
}

/* Takes over `bits`. */
static const Bits *keep(Rows *rows, Bits bits)
{
    rows->scratch[rows->scratch_count] = bits;
    return &rows->scratch[rows->scratch_count++];
}

static LedgerRow *add_own(Rows *rows, const char *name, Bits bits, Role role)
{
    return add_bits(rows, name, keep(rows, bits), role);
}

static LedgerRow *add_reg(Rows *rows, const char *name, Reg value, Role role)
{
    LedgerRow *row = add_own(rows, name, bits_from_reg(value, rows->degree), role);
    row->remark = standard_hex(rows->standard, value);
    return row;
}

static void highlight(const Rows *rows, LedgerRow *row, size_t first, size_t count)
{
    row->focus_first = first;
    row->focus_count = rows->focused ? count : 0;
}

/* The data, and r bits after it. */
static LedgerRow *add_word(Rows *rows, const char *name, const Bits *word, Role tail)
{
    LedgerRow *row = add_bits(rows, name, word, ROLE_DATA);
    row->split = word->length - rows->degree;
    row->tail_role = tail;
    return row;
}

static void lay_poly(Rows *rows)
{
    const Generator *generator = &rows->standard->model.generator;
    add_reg(rows, "poly", generator->taps, ROLE_GENERATOR)->offset = 1;
    LedgerRow *whole = add_own(rows, "generator", bits_from_generator(generator), ROLE_GENERATOR);
    whole->remark = spell_bits_hex(whole->bits, 40);
    highlight(rows, whole, 0, 1);
    rows->ledger.keep_first = rows->degree + 1;
}

static void lay_init(Rows *rows)
{
    const Standard *standard = rows->standard;
    add_word(rows, "data, zeros", &standard->augmented, ROLE_ZEROS);
    add_reg(rows, "XOR init", standard->model.init, ROLE_PLAIN)->remark = (Phrase){""};
    ledger_add(&rows->ledger, (LedgerRow){0});
    highlight(rows, add_word(rows, "dividend", &standard->dividend, ROLE_ZEROS), 0,
              reg_is_zero(standard->model.init) ? 0 : rows->degree);
    rows->ledger.keep_first = rows->degree + 4;
    rows->ledger.keep_last = rows->degree;
}

/* Rows of r bits that stand under the end of a longer one. */
static void align_right(Rows *rows)
{
    for (size_t i = 0; i < rows->ledger.count; i++) {
        LedgerRow *row = &rows->ledger.rows[i];
        row->offset = row->bits ? rows->ledger.columns - row->bits->length : 0;
    }
    rows->ledger.keep_last = rows->degree + 4;
}

static void lay_division(Rows *rows)
{
    const Standard *standard = rows->standard;
    add_word(rows, "dividend", &standard->dividend, ROLE_ZEROS);
    add_own(rows, "divided by", bits_from_generator(&standard->model.generator), ROLE_GENERATOR);
    ledger_add(&rows->ledger, (LedgerRow){0});
    highlight(rows, add_reg(rows, "remainder", standard->remainder, ROLE_REMAINDER), 0,
              rows->degree);
    align_right(rows);
}

static void lay_output(Rows *rows, StandardStage stage)
{
    const Standard *standard = rows->standard;
    const Reg *so_far = standard->so_far;
    const char *reflected = standard->model.refout ? "reflected" : "unchanged";
    if (stage == STANDARD_REFOUT) {
        add_reg(rows, "remainder", standard->remainder, ROLE_REMAINDER);
    } else {
        add_reg(rows, "so far", so_far[STANDARD_REFOUT], ROLE_REMAINDER);
        add_reg(rows, "XOR xorout", standard->model.xorout, ROLE_PLAIN);
        ledger_add(&rows->ledger, (LedgerRow){0});
    }
    LedgerRow *result =
        add_reg(rows, stage == STANDARD_REFOUT ? reflected : "CRC", so_far[stage], ROLE_REMAINDER);
    highlight(rows, result, 0, reg_equal(so_far[stage], so_far[stage - 1]) ? 0 : rows->degree);
    rows->ledger.keep_first = rows->degree / 2;
    rows->ledger.keep_last = rows->degree / 2;
}

static Bits stored_word(const Standard *standard)
{
    return bits_extend(&standard->wire, standard_stored_bits(standard),
                       standard->model.generator.degree);
}

static void lay_wire(Rows *rows)
{
    const Standard *standard = rows->standard;
    add_reg(rows, "CRC", standard->so_far[STANDARD_WIRE], ROLE_REMAINDER);
    LedgerRow *sent = add_word(rows, "sent", keep(rows, stored_word(standard)), ROLE_REMAINDER);
    const char *in_order = standard->model.refout ? "CRC, turned round" : "CRC";
    sent->head_brace = "data";
    sent->tail_brace = standard->swapped ? "CRC, bytes swapped" : in_order;
    highlight(rows, sent, sent->split, rows->degree);
    align_right(rows);
}

static void lay_residue(Rows *rows)
{
    const Standard *standard = rows->standard;
    add_word(rows, "received", &standard->arrived, ROLE_REMAINDER);
    ledger_add(&rows->ledger, (LedgerRow){0});
    add_reg(rows, "remainder", standard->divided, ROLE_PLAIN);
    highlight(rows, add_reg(rows, "register", standard->leftover, ROLE_WORKING), 0, rows->degree);
    add_reg(rows, "residue", model_residue(&standard->model), ROLE_PLAIN);
    align_right(rows);
}

static void put_byte(Figure *figure, const Rows *rows, size_t index, int top)
{
    const Standard *standard = rows->standard;
    const uint8_t byte = standard->data.bits.bytes[index];
    const int column = BYTES_LEFT + BYTE_PITCH * (int)index;
    if (top > 0 && byte >= ' ' && byte <= '~') {
        figure_text(figure, 0, column + 2, ROLE_DATA, phrase("'%c'", byte).text);
    }
    figure_text(figure, top, column + 3, ROLE_DATA, phrase("%02X", byte).text);
    figure_text(figure, top + 1, column, ROLE_DATA, spell_reg(reg_from(byte), 8).text);
    figure_text(figure, top + 2, column, focus_if(rows->focused && standard->reflected, ROLE_DATA),
                spell_reg(reg_from(standard->wire.bytes[index]), 8).text);
}

static void lay_bytes(Figure *figure, const Rows *rows)
{
    static const char *const names[] = {"text", "byte", "written", "enters"};
    const size_t size = rows->standard->wire.length / 8;
    const size_t room = (size_t)MAX((rows->ledger.width - BYTES_LEFT - 1) / BYTE_PITCH, 1);
    const int top = rows->standard->data.kind == DATA_TEXT;
    for (int row = 0; row < top + 3; row++) {
        figure_text_right(figure, row, BYTES_LEFT - 2, ROLE_PLAIN, names[row + 1 - top]);
        if (size > room) {
            figure_text(figure, row, BYTES_LEFT + BYTE_PITCH * (int)room, ROLE_DIM, "…");
        }
    }
    for (size_t i = 0; i < MIN(size, room); i++) {
        put_byte(figure, rows, i, top);
    }
}

static void lay_refin(Figure *figure, Rows *rows)
{
    const Standard *standard = rows->standard;
    if (standard->wire.length == 0) {
        figure_text(figure, 0, 0, ROLE_DIM, "no data");
    } else if (standard->wire.length % 8 == 0 && standard->data.kind != DATA_WIRE) {
        lay_bytes(figure, rows);
    } else {
        add_bits(rows, "written", &standard->data.bits, ROLE_DATA);
        add_bits(rows, "enters", &standard->wire, ROLE_DATA);
    }
}

/* The end of the codeword, as a packet capture shows it. */
static void put_sent_bytes(Figure *figure, const Rows *rows)
{
    Bits word = stored_word(rows->standard);
    const Bits *codeword = &word;
    const size_t size = codeword->length / 8;
    const size_t shown = MIN(size, (size_t)MAX((rows->ledger.width - 9) / 3, 1));
    Bits tail = bits_slice(codeword, 8 * (size - shown), 8 * shown);
    Bits bytes = bytes_from_wire(&tail, &rows->standard->model);
    const int row = figure->height;
    int column = figure_text(figure, row, 0, ROLE_PLAIN, shown < size ? "as bytes …" : "as bytes ");
    for (size_t i = 0; i < shown; i++) {
        column = figure_text(figure, row, column + (i > 0 || shown == size),
                             shown - i > rows->degree / 8 ? ROLE_DATA : ROLE_REMAINDER,
                             phrase("%02X", bytes.bytes[i]).text);
    }
    bits_free(&word);
    bits_free(&tail);
    bits_free(&bytes);
}

void figure_standard_stage(Figure *figure, const Standard *standard, StandardStage stage,
                           bool focused, int width, int height)
{
    const Generator *generator = &standard->model.generator;
    Rows rows = {standard, generator->degree, focused, .ledger.width = width};
    static void (*const simple[STANDARD_STAGES])(Rows *) = {
        [STANDARD_POLY] = lay_poly,       [STANDARD_INIT] = lay_init,
        [STANDARD_DIVIDE] = lay_division, [STANDARD_WIRE] = lay_wire,
        [STANDARD_RESIDUE] = lay_residue,
    };
    if (simple[stage]) {
        simple[stage](&rows);
    } else if (stage == STANDARD_REFIN) {
        lay_refin(figure, &rows);
    } else {
        lay_output(&rows, stage);
    }
    const bool bytes = stage == STANDARD_WIRE && standard_sends_bytes(standard);
    figure_ledger(figure, &rows.ledger, height - bytes);
    if (bytes) {
        put_sent_bytes(figure, &rows);
    } else if (stage == STANDARD_POLY) {
        const size_t terms = (size_t)MIN(MAX((width - 16) / 7, 2), 12);
        figure_text(figure, figure->height, 9, ROLE_GENERATOR,
                    phrase("= %s", spell_generator_polynomial(generator, terms).text).text);
    }
    for (size_t i = 0; i < rows.scratch_count; i++) {
        bits_free(&rows.scratch[i]);
    }
}
