#include "code/sentence.h"

#include "notation/spell.h"

Phrase spell_register(const Model *model, Reg value)
{
    const unsigned width = model->generator.degree;
    return width <= 8 ? spell_reg(value, width) : spell_upper_hex(value, width);
}

static void narrate_start(Text *text, const CodeRun *run, const CodeValues *values)
{
    const Model *model = &run->model;
    const Generator *generator = &model->generator;
    text_addf(text, "%s %s.",
              routine_is_hardware(run->routine)
                  ? "The reset sets the cells to"
                  : "The variable reg holds the circuit's cells, and starts at",
              spell_register(model, values->reg).text);
    if (model->refin) {
        text_addf(text,
                  " Each byte enters lowest bit first. To avoid turning every byte round, the code "
                  "mirrors the "
                  "register: it shifts right, and %s becomes %s.",
                  spell_upper_hex(generator->taps, generator->degree).text,
                  spell_upper_hex(as_held(model, generator->taps), generator->degree).text);
    }
    if (run->padding > 0) {
        text_addf(text,
                  " The code takes whole bytes, so the data gets %s in front. That does not change "
                  "its CRC.",
                  spell_count(run->padding, "zero").text);
    } else if (run->left_out > 0) {
        text_addf(text,
                  " The code takes whole bytes, so this run leaves out %s at the end of the data.",
                  spell_count(run->left_out, "bit").text);
    }
}

static void narrate_take(Text *text, const Model *model, const CodeValues *values)
{
    if (takes_whole_bytes(model)) {
        text_addf(text,
                  "The whole byte 0x%02X is XORed into the %s end of reg. The circuit adds each "
                  "input bit at "
                  "that end anyway, so all eight can wait there for their clocks.",
                  values->byte, model->refin ? "right" : "left");
    } else {
        text_addf(text,
                  "The next bit of the byte %s is %d. It is the bit on the circuit's input wire.",
                  spell_reg(reg_from(values->byte), 8).text, values->step.in);
    }
}

static void narrate_feedback(Text *text, const CodeRun *run, const Step *step)
{
    const bool is_mixed = run->routine == ROUTINE_BIT && takes_whole_bytes(&run->model);
    text_addf(text, "The feedback is the top cell XOR the input: %d ⊕ %d = %d. ", step->out,
              step->in, step->quotient);
    if (is_mixed) {
        text_addf(text, "The %s bit of reg already holds that XOR. ",
                  run->model.refin ? "rightmost" : "leftmost");
    }
    text_add(text,
             "In the division it is the next bit of the quotient, which says whether to subtract.");
}

static void narrate_taps(Text *text, const Model *model, const CodeValues *values)
{
    const Generator *generator = &model->generator;
    const Reg taps = as_held(model, generator->taps);
    text_add(text, "The feedback is 1, so the generator is subtracted");
    if (generator->degree <= 32) {
        text_addf(text, ": %s ⊕ %s = %s", spell_register(model, values->before).text,
                  spell_register(model, taps).text, spell_register(model, values->reg).text);
    }
    if (model->refin) {
        text_addf(text, ". The constant is the polynomial %s reversed, because reg is mirrored.",
                  spell_upper_hex(generator->taps, generator->degree).text);
    } else {
        text_add(text, ". The constant lacks the generator's top bit, which would only cancel the "
                       "feedback bit.");
    }
}

static void narrate_lookup(Text *text, const Model *model, const CodeValues *values)
{
    const ByteStep *step = &values->lookup;
    const unsigned width = model->generator.degree;
    if (values->job == LINE_INDEX) {
        text_addf(text,
                  "The next eight feedback bits depend only on the byte, and on the %s that %s "
                  "about to leave "
                  "the register. Their XOR is the index: 0x%02X ⊕ 0x%02X = 0x%02X.",
                  spell_count(width < 8 ? width : 8, "cell").text, width == 1 ? "is" : "are",
                  step->byte, step->leaving, step->index);
    } else if (values->job == LINE_KEEP) {
        text_addf(text,
                  "Eight clocks move the other cells eight places to the %s, which leaves %s.",
                  model->refin ? "right" : "left", spell_register(model, values->reg).text);
    } else {
        text_addf(text,
                  "Entry 0x%02X is %s: all the subtractions of these eight clocks, added up in "
                  "advance. %s %s.",
                  step->index, spell_register(model, step->entry).text,
                  width > 8 ? "XORed in, it gives" : "No old cell is left, so the register is now",
                  spell_register(model, values->reg).text);
    }
}

static void narrate_next(Text *text, const CodeRun *run, const CodeValues *values)
{
    const Phrase next = spell_register(&run->model, values->next);
    if (run->routine == ROUTINE_BYTE_MODULE) {
        text_addf(text,
                  "These gates do eight rows of the division at once. Each one XORs the old cells "
                  "and the bits of "
                  "0x%02X that would reach its cell. The wires now carry %s.",
                  values->byte, next.text);
    } else {
        text_addf(text,
                  "These wires are the circuit's gates. They shift, and %s. They now carry %s, but "
                  "the cells wait for the clock.",
                  values->step.quotient ? "XOR in the taps, which subtracts the generator"
                                        : "XOR in nothing, since the feedback is 0",
                  next.text);
    }
}

static void narrate_finish(Text *text, const CodeRun *run, const CodeValues *values)
{
    const Model *model = &run->model;
    const unsigned width = model->generator.degree;
    const Phrase unmasked = spell_register(model, reg_xor(values->result, model->xorout));
    if (values->job == LINE_MIRROR) {
        text_addf(text,
                  "This model reflects its %s but not its %s, so the register is read from its "
                  "other end: %s.",
                  model->refin ? "input" : "result", model->refin ? "result" : "input",
                  unmasked.text);
        return;
    }
    text_add(text, "The data has ended, and this form of the register needs no zeros after it. ");
    if (!reg_is_zero(model->xorout)) {
        text_addf(text, "After the final XOR, the CRC is %s.",
                  spell_upper_hex(values->result, width).text);
    } else {
        text_addf(text, "The CRC is %s.", unmasked.text);
    }
    text_add(text, model->refin && model->refout
                       ? " The register is mirrored already, so refout costs nothing."
                       : "");
}

void narrate_line(Text *text, const CodeRun *run, const CodeValues *values)
{
    const Model *model = &run->model;
    switch (values->job) {
    case LINE_START:
        narrate_start(text, run, values);
        break;
    case LINE_TAKE:
        narrate_take(text, model, values);
        break;
    case LINE_FEEDBACK:
        narrate_feedback(text, run, &values->step);
        break;
    case LINE_SHIFT:
        text_addf(text,
                  "The shift to the %s drops the bit that has been used, and the division moves on "
                  "by one place. "
                  "The circuit has not clocked yet, since it shifts and subtracts at once.",
                  model->refin ? "right" : "left");
        break;
    case LINE_TEST:
        text_addf(text,
                  "The feedback is 0, so nothing is subtracted. That completes clock %s, and the "
                  "cells hold %s.",
                  spell_number(values->clocks).text,
                  spell_register(model, as_held(model, values->step.after)).text);
        break;
    case LINE_TAPS:
        narrate_taps(text, model, values);
        break;
    case LINE_INDEX:
    case LINE_KEEP:
    case LINE_LOOKUP:
        narrate_lookup(text, model, values);
        break;
    case LINE_NEXT:
        narrate_next(text, run, values);
        break;
    case LINE_CLOCK:
        text_addf(text,
                  "At the clock's rising edge, every cell takes its new value at the same moment. "
                  "They now hold %s.",
                  spell_register(model, values->reg).text);
        break;
    default:
        narrate_finish(text, run, values);
    }
}
