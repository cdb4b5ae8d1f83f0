#include "cli/arguments.h"
#include "cli/notes.h"
#include "cli/operands.h"
#include "cli/output.h"
#include "core/owned_bits.h"
#include "core/poly.h"
#include "notation/bytes.h"
#include "notation/spell.h"
#include "render/json.h"

/* Below this degree, some model of the catalogue too often accepts a damaged word by chance. */
enum {
    LEAST_TELLING_DEGREE = 16
};

typedef struct {
    Data word;
    NamedModel named;
    bool ok;
    Data data;     /* the word without its check bits */
    Reg remainder; /* of the whole word, which matters only for a plain generator */
    Reg carried;   /* the CRC that the word ends in */
    Reg computed;  /* the CRC of its data */
} Verdict;

static void judge(Verdict *verdict)
{
    const Model *model = &verdict->named.model;
    const unsigned degree = model->generator.degree;
    Bits wire = data_wire(&verdict->word, model);
    const size_t length = wire.length - degree;
    const Reg check_bits = bits_read(&wire, length, degree);
    const Bits data = {wire.bytes, length};

    verdict->ok = model_accepts(model, &wire);
    verdict->remainder = poly_remainder(&wire, &model->generator);
    verdict->carried = model->refout ? reg_reflect(check_bits, degree) : check_bits;
    verdict->computed = model_crc(model, &data);
    verdict->data = data_without_check_bits(&verdict->word, model);
    bits_free(&wire);
}

static bool accepts_as(const Data *word, const Model *model)
{
    Bits wire = data_wire(word, model);
    const bool accepted = model_accepts(model, &wire);
    bits_free(&wire);
    return accepted;
}

static void note_bit_order(Text *note, const Data *word, const Model *model)
{
    if (data_is_reflected(word, model) && accepts_as(&(Data){word->bits, DATA_WIRE}, model)) {
        text_add(note, "It passes if these bits are already in wire order. To say so, put wire: in "
                       "front of the bits.");
    } else if (word->kind == DATA_WIRE && accepts_as(&(Data){word->bits, DATA_BITS}, model)) {
        text_add(note, "It passes if these bits are bytes, each written highest bit first. To say "
                       "so, leave out wire:.");
    }
}

static void note_swapped_bytes(Text *note, const Data *word, const Model *model)
{
    const size_t size = model->generator.degree / 8;
    if (model->generator.degree % 8 != 0 || word->bits.length % 8 != 0) {
        return;
    }
    Data swapped = data_clone(word);
    reverse_bytes(&swapped.bits, swapped.bits.length / 8 - size, size);
    if (accepts_as(&swapped, model)) {
        text_addf(note,
                  "It passes with the CRC's bytes in the opposite order, so the word may be "
                  "intact. verify takes the %s byte first here, but each protocol chooses its own "
                  "order: Ethernet sends the low byte first, and PNG the high one.",
                  model->refout ? "low" : "high");
    }
    data_free(&swapped);
}

static void note_other_models(Text *note, const Data *word, unsigned degree)
{
    /* A model with refin cannot take hex that is not whole bytes. */
    if (degree < LEAST_TELLING_DEGREE || word->bits.length % 8 != 0) {
        return;
    }
    for (size_t i = 0; i < catalogue_size; i++) {
        const CatalogueEntry *entry = &catalogue[i];
        if (entry->model.generator.degree == degree && accepts_as(word, &entry->model)) {
            text_addf(note, "%s%s", note->length > 0 ? ", " : "It passes as ", entry->name);
        }
    }
    text_add(note, note->length > 0 ? ", so the sender may be using another model." : "");
}

static void gather_notes(Notes *notes, const Verdict *verdict)
{
    const Model *model = &verdict->named.model;
    Text *note = notes_next(notes);
    generator_note(note, &verdict->named);
    if (verdict->named.family_name) {
        const Reg plain = poly_remainder(&verdict->word.bits, &model->generator);
        text_addf(note, " That leaves %s, so it would %s this word.",
                  spell_reg(plain, model->generator.degree).text,
                  reg_is_zero(plain) ? "accept" : "reject");
    }
    if (!verdict->ok) {
        note_bit_order(notes_next(notes), &verdict->word, model);
        note_swapped_bytes(notes_next(notes), &verdict->word, model);
        note_other_models(notes_next(notes), &verdict->word, model->generator.degree);
    }
}

static void print_as_json(const Verdict *verdict, Notes *notes)
{
    const unsigned degree = verdict->named.model.generator.degree;
    json_t *object = json_pack(
        "{sb so so so}", "ok", verdict->ok, "data", json_of_bits(&verdict->data.bits), "carried",
        json_of_hex(verdict->carried, degree), "computed", json_of_hex(verdict->computed, degree));
    if (model_is_plain(&verdict->named.model)) {
        json_object_set_new(object, "remainder", json_of_reg(verdict->remainder, degree));
    }
    json_object_set_new(object, "notes", notes_take_json(notes));
    add_reading_notes(object, &verdict->word, &verdict->named.model);
    print_json(object);
}

static void print_as_text(const Verdict *verdict, Notes *notes)
{
    const unsigned degree = verdict->named.model.generator.degree;
    print_operands(&verdict->word, &verdict->named, true);
    print("\n");
    if (model_is_plain(&verdict->named.model)) {
        print_field("Remainder", "%s", spell_reg(verdict->remainder, degree).text);
    } else {
        print_field("Carried", "%s, the CRC that the word ends in",
                    spell_upper_hex(verdict->carried, degree).text);
        print_field("Computed", "%s, the CRC of its data",
                    spell_upper_hex(verdict->computed, degree).text);
    }
    print_field("Result", verdict->ok ? "accepted: no error detected" : "rejected: error detected");
    if (verdict->ok) {
        print_data_field("Data", &verdict->data);
    }
    notes_print(notes);
}

static Status run(const Arguments *arguments)
{
    Verdict verdict = {0};
    if (!read_problem_operands(arguments->operands[0], arguments->operands[1], true, &verdict.word,
                               &verdict.named)) {
        return STATUS_REFUSED;
    }
    judge(&verdict);
    Notes notes = {0};
    gather_notes(&notes, &verdict);
    if (arguments->format == FORMAT_JSON) {
        print_as_json(&verdict, &notes);
    } else {
        print_as_text(&verdict, &notes);
    }
    data_free(&verdict.data);
    data_free(&verdict.word);
    return verdict.ok ? STATUS_DONE : STATUS_NO;
}

const Command verify_command = {
    .name = "verify",
    .operands = "CODEWORD GENERATOR",
    .fewest = 2,
    .most = 2,
    .summary = "Check a received codeword",
    .description =
        "CODEWORD is the data followed by its CRC, in any notation that calc takes. The\n"
        "exit status is 0 if no error is detected, and 1 if one is.\n",
    .examples = "crcscope verify 10110101 1101\n"
                "crcscope verify \"19'h6B5AD\" 1101\n"
                "crcscope verify '01 03 00 00 00 0A C5 CD' CRC-16/MODBUS\n",
    .formats = "text|json",
    .run = run,
};
