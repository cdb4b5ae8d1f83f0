#include "cli/arguments.h"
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

static void gather_notes(TextList *notes, const Subject *received)
{
    const Model *model = &received->named.model;
    Text *note = text_list_add(notes);
    generator_note(note, &received->named);
    if (received->named.family_name) {
        const Reg plain = poly_remainder(&received->data.bits, &model->generator);
        text_addf(note, " That leaves %s, so it would %s this word.",
                  spell_reg(plain, model->generator.degree).text,
                  reg_is_zero(plain) ? "accept" : "reject");
    }
    if (!received->timeline.accepted) {
        note_bit_order(text_list_add(notes), &received->data, model);
        note_swapped_bytes(text_list_add(notes), &received->data, model);
        note_other_models(text_list_add(notes), &received->data, model->generator.degree);
    }
}

static void print_as_json(const Subject *received, TextList *notes)
{
    const unsigned degree = received->named.model.generator.degree;
    json_t *object = json_pack(
        "{sb so so so}", "ok", received->timeline.accepted, "data",
        json_take_bits(data_without_check_bits(&received->data, &received->named.model).bits),
        "carried", json_of_hex(timeline_crc(&received->timeline), degree), "computed",
        json_of_hex(model_crc(&received->named.model, &received->timeline.message), degree));
    if (model_is_plain(&received->named.model)) {
        json_object_set_new(object, "remainder",
                            json_of_reg(received->timeline.receiver.division.end, degree));
    }
    add_notes(object, &received->data, &received->named.model, notes);
    print_json(object);
}

static void print_as_text(const Subject *received, TextList *notes)
{
    const unsigned degree = received->named.model.generator.degree;
    print_operands(&received->data, &received->named, true);
    print("\n");
    if (model_is_plain(&received->named.model)) {
        print_field("Remainder", "%s",
                    spell_reg(received->timeline.receiver.division.end, degree).text);
    } else {
        print_field("Carried", "%s, the CRC that the word ends in",
                    spell_upper_hex(timeline_crc(&received->timeline), degree).text);
        print_field(
            "Computed", "%s, the CRC of its data",
            spell_upper_hex(model_crc(&received->named.model, &received->timeline.message), degree)
                .text);
    }
    print_field("Result", received->timeline.accepted ? "accepted: no error detected"
                                                      : "rejected: error detected");
    if (received->timeline.accepted) {
        Data data = data_without_check_bits(&received->data, &received->named.model);
        print_data_field("Data", &data);
        data_free(&data);
    }
    print_notes(notes);
}

static Status run(const Arguments *arguments)
{
    Subject draft = {.options.received = true};
    if (!read_problem_operands(arguments->operands[0], arguments->operands[1], true, &draft.data,
                               &draft.named)) {
        return STATUS_REFUSED;
    }
    Subject received = {0};
    subject_load(&received, draft);
    TextList notes = {0};
    gather_notes(&notes, &received);
    (arguments->format == FORMAT_JSON ? print_as_json : print_as_text)(&received, &notes);
    text_list_free(&notes);
    const bool accepted = received.timeline.accepted;
    subject_free(&received);
    return accepted ? STATUS_DONE : STATUS_NO;
}

const Command verify_command = {
    .name = "verify",
    .operands = "CODEWORD GENERATOR",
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
