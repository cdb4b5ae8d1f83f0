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

/* The word as --low-first would read it, with the generator as that would read it too. */
static void note_low_first(Text *note, const Subject *received, const char *typed_generator)
{
    const Data *word = &received->data;
    NamedModel named;
    Fault ignored = {0};
    Bits turned = bits_reversed(&word->bits);
    if (word->kind == DATA_BITS && !word->sized && !word->low_first &&
        generator_read_in_order(typed_generator, true, &named, &ignored) &&
        model_accepts(&named.model, &turned)) {
        text_addf(note,
                  "It passes if its bits run from the lowest power, as in books on coding theory. "
                  "To read it that way, add --low-first. A damaged word passes like this by "
                  "chance, about 1 time in %s.",
                  spell_power("2", named.model.generator.degree).text);
    }
    bits_free(&turned);
    fault_free(&ignored);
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

static void print_as_json(const Subject *received, Notation notation, TextList *notes,
                          const Text *low_first)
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
    rewrite_json_words(object, "data|remainder", notation);
    if (!received->timeline.accepted) {
        json_object_set_new(object, "hints",
                            low_first->length > 0 ? json_pack("[{ss ss}]", "id", "low-first",
                                                              "text", text_str(low_first))
                                                  : json_array());
    }
    add_notes(object, &received->data, &received->named.model, notes);
    print_json(object);
}

static void print_as_text(const Subject *received, Notation notation, TextList *notes)
{
    const unsigned degree = received->named.model.generator.degree;
    print_operands(&received->data, &received->named, true);
    print("\n");
    if (model_is_plain(&received->named.model)) {
        Bits remainder = bits_from_reg(received->timeline.receiver.division.end, degree);
        print_word_field("Remainder", &remainder, notation);
        bits_free(&remainder);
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
        data.low_first = notation.low_first;
        if (notation.terms && model_is_plain(&received->named.model)) {
            print_word_field("Data", &data.bits, notation);
        } else {
            print_data_field("Data", &data);
        }
        data_free(&data);
    }
    print_notes(notes);
}

static Status run(const Arguments *arguments)
{
    Subject draft;
    if (!read_draft(arguments, arguments->operands[0], arguments->operands[1], &draft)) {
        return STATUS_REFUSED;
    }
    Subject received = {0};
    subject_load(&received, draft);
    TextList notes = {0};
    gather_notes(&notes, &received);
    Text *low_first = text_list_add(&notes);
    if (!received.timeline.accepted) {
        note_low_first(low_first, &received, arguments->operands[1]);
    }
    const Notation notation = notation_asked(arguments, &received.data);
    if (arguments->format == FORMAT_JSON) {
        print_as_json(&received, notation, &notes, low_first);
    } else {
        print_as_text(&received, notation, &notes);
    }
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
    .options = (const Option[]){NOTATION_OPTIONS, {0}},
    .takes_received = true,
    .run = run,
};
