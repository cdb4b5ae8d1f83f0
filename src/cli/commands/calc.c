#include "base/array.h"
#include "cli/arguments.h"
#include "cli/notes.h"
#include "cli/operands.h"
#include "cli/output.h"
#include "core/owned_bits.h"
#include "core/poly.h"
#include "core/step.h"
#include "notation/bytes.h"
#include "notation/sized.h"
#include "notation/spell.h"
#include "render/json.h"

typedef struct {
    Data data;
    NamedModel named;
    bool augment;
    Reg crc;
    Bits quotient; /* only for a plain generator */
    Bits codeword; /* in wire order */
} Result;

/* The first r steps only fill the register, so they give no quotient bit. */
static void divide(Result *result)
{
    const Generator *generator = &result->named.model.generator;
    const unsigned degree = generator->degree;
    Bits dividend = bits_extend(&result->data.bits, (Reg){0}, result->augment ? degree : 0);
    const unsigned filling = (unsigned)MIN(degree, dividend.length);
    result->quotient = bits_new(dividend.length - filling);
    for (size_t i = 0; i < dividend.length; i++) {
        const Step step = crc_step(generator, FORM_AUGMENTED, result->crc, bits_get(&dividend, i));
        if (step.quotient) {
            bits_flip(&result->quotient, i - degree);
        }
        result->crc = step.after;
    }
    bits_xor_reg(&dividend, dividend.length - filling, result->crc, filling);
    result->codeword = dividend;
}

static void apply_model(Result *result)
{
    const Model *model = &result->named.model;
    Bits wire = data_wire(&result->data, model);
    const Reg remainder = model_remainder(model, &wire);
    result->crc = model_value(model, remainder);
    result->codeword =
        bits_extend(&wire, model_check_bits(model, remainder), model->generator.degree);
    bits_free(&wire);
}

static void note_zeros(Text *note, const Result *result)
{
    const Generator *generator = &result->named.model.generator;
    const Bits *bits = &result->data.bits;
    const size_t last_one = bits_previous_one(bits, bits->length);
    const bool ends_in_zeros = model_is_plain(&result->named.model) && last_one != BITS_NONE &&
                               bits->length - last_one > generator->degree;
    if (ends_in_zeros) {
        text_addf(note, "The data ends in %s. If %s already the augmentation, ",
                  spell_count(generator->degree, "zero").text,
                  generator->degree == 1 ? "that is" : "those are");
    }
    if (ends_in_zeros && result->augment) {
        text_addf(note, "the CRC is %s: 'crcscope divide' appends nothing, and shows that working.",
                  spell_reg(poly_remainder(bits, generator), generator->degree).text);
    } else if (ends_in_zeros) {
        text_add(note, "this remainder is the CRC, and the codeword is right.");
    } else if (!result->augment) {
        text_add(note, "No zeros were appended, so the remainder was added onto the data itself. "
                       "The result divides evenly, but a receiver cannot get the data back from "
                       "it. For just a quotient and a remainder, use 'crcscope divide'.");
    }
}

static void gather_notes(Notes *notes, const Result *result)
{
    const Generator *generator = &result->named.model.generator;
    Text *note = notes_next(notes);
    generator_note(note, &result->named);
    if (result->named.family_name) {
        const Reg plain = model_crc(&(Model){.generator = *generator}, &result->data.bits);
        text_addf(note, " That gives %s (%s).", spell_reg(plain, generator->degree).text,
                  spell_upper_hex(plain, generator->degree).text);
    }
    note_zeros(notes_next(notes), result);
}

static void print_as_json(const Result *result, Notes *notes)
{
    const Model *model = &result->named.model;
    const unsigned degree = model->generator.degree;
    json_t *object = json_pack(
        "{so so so so so}", "data", json_of_bits(&result->data.bits), "generator",
        json_of_generator(&model->generator), "crc", json_of_reg(result->crc, degree), "hex",
        json_of_hex(result->crc, degree), "codeword", json_of_bits(&result->codeword));
    if (model_is_plain(model)) {
        json_object_set_new(object, "quotient", json_of_bits(&result->quotient));
    }
    if (result->named.entry) {
        json_object_set_new(object, "model", json_string(result->named.entry->name));
    }
    json_object_set_new(object, "notes", notes_take_json(notes));
    add_reading_notes(object, &result->data, model);
    print_json(object);
}

static void print_codeword(const Result *result)
{
    const Model *model = &result->named.model;
    const Bits *codeword = &result->codeword;
    const bool typed_as_bytes = result->data.kind == DATA_HEX || result->data.kind == DATA_TEXT;
    const bool whole_bytes = codeword->length % 8 == 0 && model->generator.degree % 8 == 0;
    Text text = {0};
    wire_spell(&text, codeword, model);
    print_field("Codeword", "%s", text_str(&text));
    text_cut(&text, 0);
    if (whole_bytes && (typed_as_bytes || model->refin)) {
        Bits bytes = bytes_from_wire(codeword, model);
        text_add_exact_bytes(&text, &bytes);
        print_field("  as bytes", "%s", text_str(&text));
        bits_free(&bytes);
    } else if (typed_as_bytes && !model->refin) {
        text_add_exact_hex(&text, codeword);
        print_field("  in hex", "%s", text_str(&text));
    }
    text_free(&text);
}

static void print_as_text(const Result *result, Notes *notes)
{
    const unsigned degree = result->named.model.generator.degree;
    print_operands(&result->data, &result->named, false);
    print("\n");
    if (result->quotient.length > 0) {
        Text quotient = {0};
        text_add_bits(&quotient, &result->quotient);
        print_field("Quotient", "%s", text_str(&quotient));
        text_free(&quotient);
    }
    /* As a string of bits, 0x5 would be 0101. */
    print_field(result->augment ? "CRC" : "Remainder",
                degree % 4 == 0 ? "%s = %s" : "%s  (the number %s)",
                spell_reg(result->crc, degree).text, spell_upper_hex(result->crc, degree).text);
    print_codeword(result);
    notes_print(notes);
}

static Status run(const Arguments *arguments)
{
    Result result = {.augment = !option_given(arguments, "no-augment")};
    if (!read_problem_operands(arguments->operands[0], arguments->operands[1], false, &result.data,
                               &result.named)) {
        return STATUS_REFUSED;
    }
    if (model_is_plain(&result.named.model)) {
        divide(&result);
    } else if (result.augment) {
        apply_model(&result);
    } else {
        data_free(&result.data);
        refuse("--no-augment is for a plain generator, and this is a whole model.\n"
               "Its plain generator is %s.",
               spell_generator(&result.named.model.generator).text);
        return STATUS_REFUSED;
    }
    Notes notes = {0};
    gather_notes(&notes, &result);
    if (arguments->format == FORMAT_JSON) {
        print_as_json(&result, &notes);
    } else {
        print_as_text(&result, &notes);
    }
    bits_free(&result.quotient);
    bits_free(&result.codeword);
    data_free(&result.data);
    return STATUS_DONE;
}

static const Option options[] = {
    {"no-augment", NULL, "the naive way: add the remainder onto the data itself"},
    {0},
};

const Command calc_command = {
    .name = "calc",
    .operands = "DATA GENERATOR",
    .fewest = 2,
    .most = 2,
    .summary = "Compute the sender's CRC and codeword",
    .description = "DATA is bits (10110), hex (0xD6B5), a polynomial (x^3+1), text (text:123),\n"
                   "file:PATH, or - to read any of these from standard input. GENERATOR is bits\n"
                   "(1101), a polynomial (x^3+x^2+1), a name (CRC-32) or parameters (width=16\n"
                   "poly=0x1021).\n",
    .examples = "crcscope calc 10110 1101\n"
                "crcscope calc 0xD6B5 'x^3+x^2+1'\n"
                "crcscope calc '01 03 00 00 00 0A' CRC-16/MODBUS\n"
                "crcscope calc text:123456789 CRC-32 --format json\n",
    .formats = "text|json",
    .options = options,
    .run = run,
};
