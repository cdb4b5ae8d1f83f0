#include "story/standard_brief.h"

#include <string.h>

#include "base/array.h"
#include "core/owned_bits.h"
#include "narration/standard_values.h"
#include "notation/spell.h"
#include "story/standard.h"

/* Longer answers are only tedious. */
enum {
    MOST_ASKED_BITS = 32
};

static Phrase first_bits(const Bits *bits, unsigned most)
{
    const unsigned count = (unsigned)MIN(bits->length, most);
    return spell_reg(bits_read(bits, 0, count), count);
}

static Brief choose_lines(const Standard *standard, StandardStage stage)
{
    const Generator *generator = &standard->model.generator;
    const unsigned degree = generator->degree;
    const Phrase before = spell_reg(standard->so_far[stage - (stage > 0)], degree);
    const Phrase after = spell_reg(standard->so_far[stage], degree);
    const Brief all[STANDARD_STAGES] = {
        {{"poly", phrase(" %s", spell_reg(generator->taps, degree).text)},
         {"generator", spell_generator(generator)}},
        {{"written", first_bits(&standard->data.bits, 8)},
         {"enters", first_bits(&standard->wire, 8)}},
        {{"first bits", first_bits(&standard->augmented, degree)},
         {"XOR init", first_bits(&standard->dividend, degree)}},
        {{"divided by", spell_generator(generator)}, {"remainder", phrase(" %s", after.text)}},
        {{"remainder", before}, {standard->model.refout ? "reflected" : "unchanged", after}},
        {{"so far", before}, {"CRC", after}},
        {{"CRC", after}, {"sent", spell_reg(standard_stored_bits(standard), degree)}},
        {{"register", spell_reg(standard->leftover, degree)},
         {"residue", spell_reg(model_residue(&standard->model), degree)}},
    };
    return all[stage];
}

Brief stage_brief(const StoryContext *context)
{
    const StandardState *state = context->state;
    Brief brief = choose_lines(&state->standard, state->stage);
    if (context->hide_answer) {
        memset(brief.after.digits.text, '?', strlen(brief.after.digits.text));
    }
    return brief;
}

static void ask_reversal(Question *question, const Brief *brief, const char *asking)
{
    text_addf(&question->asking, "%s %s?", asking, brief->before.digits.text);
    question_add_hint(question, "Write the same bits, starting from the right.");
    question_add_wrong(question, bits_from_digits(brief->before.digits.text),
                       "Those are the bits as they stand. They must be turned round.");
}

static void ask_mask(Question *question, const Brief *brief, const char *name, Phrase mask)
{
    text_addf(&question->asking, "%s is %s. What does it make of %s?", name, mask.text,
              brief->before.digits.text);
    question_add_hint(question, "XOR the two: a bit flips wherever %s has a 1.", name);
}

bool ask_standard(const StoryContext *context, Question *question)
{
    const StandardState *state = context->state;
    const Model *model = &state->standard.model;
    const unsigned degree = model->generator.degree;
    const bool changes[STANDARD_STAGES] = {
        [STANDARD_REFIN] = state->standard.reflected && state->standard.wire.length > 0,
        [STANDARD_INIT] = !reg_is_zero(model->init),
        [STANDARD_REFOUT] = model->refout,
        [STANDARD_XOROUT] = !reg_is_zero(model->xorout),
    };
    const Brief brief = choose_lines(&state->standard, state->stage);
    if (state->why || !changes[state->stage] || strlen(brief.after.digits.text) > MOST_ASKED_BITS) {
        return false;
    }
    question->answer = bits_from_digits(brief.after.digits.text);
    if (state->stage == STANDARD_REFIN) {
        ask_reversal(question, &brief, "With refin=true, in what order do these bits enter:");
    } else if (state->stage == STANDARD_REFOUT) {
        ask_reversal(question, &brief, "What does refout=true make of the remainder");
    } else {
        const Reg mask = state->stage == STANDARD_INIT ? model->init : model->xorout;
        ask_mask(question, &brief, standard_names[state->stage], spell_reg(mask, degree));
    }
    return true;
}
