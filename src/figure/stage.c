#include "figure/stage.h"

#include <string.h>

#include "base/array.h"
#include "core/owned_bits.h"
#include "notation/spell.h"
#include "trace/position.h"

static const Bits *keep(StageRows *rows, Bits bits)
{
    Bits *slot = rows->scratch;
    while (slot->bytes) {
        slot++;
    }
    *slot = bits;
    return slot;
}

/* Data, and after it whatever has `tail_role`. */
static LedgerRow word_row(const char *name, const Bits *bits, size_t data_bits, Role tail_role)
{
    LedgerRow row = {name, bits, .split = data_bits, .role = ROLE_DATA, .tail_role = tail_role};
    row.remark = bits->length > 0 ? spell_bits_hex(bits, 11) : phrase("empty");
    return row;
}

/* r bits, or as many as the ledger has room for, against its right edge. */
static LedgerRow value_row(StageRows *rows, const char *name, Reg value, unsigned degree, Role role)
{
    const unsigned width = (unsigned)MIN(degree, rows->ledger.columns);
    return (LedgerRow){name, keep(rows, bits_from_reg(value, width)), rows->ledger.columns - width,
                       .tail_role = role, .remark = spell_upper_hex(value, degree)};
}

static LedgerRow focused(LedgerRow row, size_t first, size_t count)
{
    row.focus_first = first;
    row.focus_count = count;
    return row;
}

static LedgerRow braced(LedgerRow row, const char *head, const char *tail)
{
    row.head_brace = head;
    row.tail_brace = tail;
    return row;
}

/* Only where it fits under the word, as it does for all but the shortest. */
static void add_generator(StageRows *rows, const Generator *generator)
{
    if (generator->degree < MIN(rows->ledger.columns, MOST_SINGLE_ZEROS + 1)) {
        LedgerRow row = {"generator", keep(rows, bits_from_generator(generator)),
                         rows->ledger.columns - generator->degree - 1, .tail_role = ROLE_GENERATOR};
        row.remark = phrase("degree %u", generator->degree);
        ledger_add(&rows->ledger, row);
    }
}

static void augment_rows(StageRows *rows, const Timeline *timeline, Position position)
{
    Ledger *ledger = &rows->ledger;
    const size_t length = timeline->message.length;
    const unsigned degree = timeline_degree(timeline);
    const bool reflecting = position.phase == PHASE_REFLECT;
    LedgerRow data = word_row("data", &timeline->typed, length, ROLE_DATA);
    if (position.bit == 0) {
        data.offset = ledger->columns - length; /* the zeros will push it to the left */
        ledger->keep_first = 8;
        ledger->keep_last = 8;
        ledger_add(ledger, focused(data, 0, reflecting ? 8 : 0));
        if (!reflecting) {
            add_generator(rows, &timeline->model.generator);
        }
        if (reflecting) {
            data = word_row("reflected", &timeline->message, length, ROLE_DATA);
            data.offset = ledger->columns - length;
            ledger_add(ledger, focused(data, 0, 8));
        }
        return;
    }
    const Bits *augmented =
        keep(rows, bits_extend(&timeline->message, (Reg){0}, (unsigned)position.bit));
    LedgerRow row = word_row("augmented", augmented, length, ROLE_ZEROS);
    row.offset = degree - position.bit;
    if (position.phase == PHASE_BRING) {
        data = word_row(timeline->reflected ? "reflected" : "data", &timeline->message, length,
                        ROLE_DATA);
        data.offset = degree;
        ledger_add(ledger, data);
        const size_t fresh = degree > MOST_SINGLE_ZEROS ? position.bit : 1;
        ledger_add(ledger, braced(focused(row, augmented->length - fresh, fresh), "data",
                                  position.bit == 1 ? "zero" : "zeros"));
        return;
    }
    LedgerRow init = value_row(rows, "⊕ initial", timeline->model.init, degree, ROLE_PLAIN);
    init.offset = 0;
    ledger->keep_first = degree;
    ledger->keep_last = 4;
    ledger_add(ledger, row);
    ledger_add(ledger, init);
    ledger_add(ledger, (LedgerRow){0});
    row = word_row("dividend", &timeline->sender.division.input, length, ROLE_ZEROS);
    ledger_add(ledger, focused(row, 0, degree));
}

static void append_rows(StageRows *rows, const Timeline *timeline, Position position)
{
    Ledger *ledger = &rows->ledger;
    const size_t length = timeline->message.length;
    const unsigned degree = timeline_degree(timeline);
    const bool naive = timeline->task == TASK_NAIVE;
    const Bits *base = keep(rows, bits_extend(&timeline->message, (Reg){0}, naive ? 0 : degree));
    ledger_add(ledger, word_row(naive ? "data" : "augmented", base, length, ROLE_ZEROS));
    const LedgerRow remainder =
        value_row(rows, "⊕ remainder", timeline->sender.division.end, degree, ROLE_REMAINDER);
    ledger_add(ledger, focused(remainder, 0, position.phase == PHASE_START ? degree : 0));
    if (position.phase >= PHASE_MASK && !reg_is_zero(timeline->expected)) {
        LedgerRow mask = value_row(rows, "⊕ final XOR", timeline->expected, degree, ROLE_PLAIN);
        if (!reg_equal(timeline->expected, timeline->model.xorout)) {
            mask.remark =
                phrase("%s reversed", spell_upper_hex(timeline->model.xorout, degree).text);
        }
        ledger_add(ledger, focused(mask, 0, position.phase == PHASE_MASK ? degree : 0));
    }
    ledger_add(ledger, (LedgerRow){0});
    if (position.phase == PHASE_RESULT) {
        const LedgerRow sent = word_row(naive ? "sent" : "codeword", &timeline->codeword,
                                        remainder.offset, naive ? ROLE_FLIPPED : ROLE_REMAINDER);
        ledger_add(ledger, braced(focused(sent, remainder.offset, degree), "data",
                                  naive ? "overwritten" : "CRC"));
    }
}

static void naive_recover_rows(StageRows *rows, const Timeline *timeline, Position position)
{
    Ledger *ledger = &rows->ledger;
    const size_t length = timeline->message.length;
    const size_t kept = length - MIN(length, timeline_degree(timeline));
    const LedgerRow received = word_row("received", &timeline->codeword, kept, ROLE_FLIPPED);
    ledger_add(ledger, braced(received, "data", "unknown"));
    if (position.phase == PHASE_RESULT && length > 0) {
        Bits other = bits_clone(&timeline->message);
        bits_flip(&other, length - 1);
        ledger_add(ledger, word_row("was it", &timeline->message, length, ROLE_DATA));
        ledger_add(ledger, word_row("or", keep(rows, other), length, ROLE_DATA));
    }
}

/* The summary's hex is what a program holds, so a reflected model's bytes are turned back. */
static LedgerRow in_bytes(LedgerRow row, const Model *model)
{
    if (model->refin && row.bits->length > 0) {
        Bits bytes = bits_clone(row.bits);
        bits_reflect_bytes(&bytes);
        row.remark = bytes.length % 8 == 0 ? spell_bits_hex(&bytes, 11) : phrase("not whole bytes");
        bits_free(&bytes);
    }
    return row;
}

static void recover_rows(StageRows *rows, const Timeline *timeline, Position position)
{
    Ledger *ledger = &rows->ledger;
    const size_t length = timeline->message.length;
    const unsigned degree = timeline_degree(timeline);
    const LedgerRow word = word_row(timeline->task == TASK_SEND ? "codeword" : "received",
                                    &timeline->codeword, length, ROLE_REMAINDER);
    const LedgerRow data = word_row("data", &timeline->message, length, ROLE_DATA);
    if (!timeline->accepted) {
        ledger_add(ledger, word);
        ledger_add(ledger,
                   value_row(rows, "remainder", timeline->receiver.division.end, degree, ROLE_BAD));
        ledger_add(ledger, value_row(rows, "should be", timeline->expected, degree, ROLE_PLAIN));
    } else if (position.phase == PHASE_START) {
        ledger_add(ledger, braced(focused(word, length, degree), "kept", "dropped"));
        ledger_add(ledger, data);
    } else {
        const Model *model = &timeline->model;
        LedgerRow crc = value_row(rows, "CRC", timeline->check_bits, degree, ROLE_REMAINDER);
        crc.remark = spell_upper_hex(model->refout ? reg_reflect(timeline->check_bits, degree)
                                                   : timeline->check_bits,
                                     degree);
        ledger_add(ledger, in_bytes(data, model));
        ledger_add(ledger, crc);
        ledger_add(ledger, (LedgerRow){0});
        ledger_add(ledger, in_bytes(word, model));
    }
}

void stage_rows(StageRows *rows, const Timeline *timeline, Position position)
{
    *rows = (StageRows){.ledger = {.columns = timeline->codeword.length,
                                   .keep_last = timeline_degree(timeline) + 4}};
    rows->ledger.name_width = (int)strlen("augmented") + 2;
    if (position.stage == STAGE_AUGMENT) {
        augment_rows(rows, timeline, position);
    } else if (position.stage == STAGE_APPEND) {
        append_rows(rows, timeline, position);
    } else if (timeline->task == TASK_NAIVE) {
        naive_recover_rows(rows, timeline, position);
    } else {
        recover_rows(rows, timeline, position);
    }
}

void stage_rows_free(StageRows *rows)
{
    for (size_t i = 0; i < COUNT_OF(rows->scratch); i++) {
        bits_free(&rows->scratch[i]);
    }
}

void figure_stage(Figure *figure, const Timeline *timeline, Position position, int width,
                  int height)
{
    StageRows rows;
    stage_rows(&rows, timeline, position);
    rows.ledger.width = width;
    figure_ledger(figure, &rows.ledger, height);
    stage_rows_free(&rows);
}
