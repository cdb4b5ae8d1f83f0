#include "narration/standard_values.h"

#include "core/owned_bits.h"
#include "notation/bytes.h"
#include "notation/spell.h"

const char *const standard_names[STANDARD_STAGES] = {"poly",   "refin",  "init", "divide",
                                                     "refout", "xorout", "wire", "residue"};
const char *const standard_titles[STANDARD_STAGES] = {
    "The top bit",       "Bytes to bits", "Initial value", "Division",
    "Output reflection", "Final XOR",     "On the wire",   "The receiver"};

Phrase standard_hex(const Standard *standard, Reg value)
{
    return spell_upper_hex(value, standard->model.generator.degree);
}

Phrase standard_setting(const Standard *standard, StandardStage stage)
{
    const Model *model = &standard->model;
    switch (stage) {
    case STANDARD_POLY:
        return standard_hex(standard, model->generator.taps);
    case STANDARD_INIT:
        return standard_hex(standard, model->init);
    case STANDARD_XOROUT:
        return standard_hex(standard, model->xorout);
    case STANDARD_REFIN:
        return phrase("%s", model->refin ? "true" : "false");
    case STANDARD_REFOUT:
        return phrase("%s", model->refout ? "true" : "false");
    default:
        return (Phrase){""};
    }
}

Phrase standard_sent(const Standard *standard, Reg check_bits)
{
    const unsigned degree = standard->model.generator.degree;
    Bits wire = bits_from_reg(check_bits, degree);
    Phrase result = spell_bits(&wire, 24);
    if (standard_sends_bytes(standard)) {
        Bits bytes = bytes_from_wire(&wire, &standard->model);
        Text text = {0};
        text_add_hex_bytes(&text, &bytes);
        result = phrase("%s", text_str(&text));
        text_free(&text);
        bits_free(&bytes);
    }
    bits_free(&wire);
    return result;
}

Phrase standard_result(const Standard *standard, StandardStage stage)
{
    if (stage == STANDARD_WIRE) {
        return standard_sent(standard, standard_stored_bits(standard));
    }
    return standard_hex(standard,
                        stage == STANDARD_RESIDUE ? standard->leftover : standard->so_far[stage]);
}
