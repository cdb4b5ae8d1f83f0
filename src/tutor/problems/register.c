#include "core/owned_bits.h"
#include "notation/spell.h"
#include "tutor/mistaken.h"
#include "tutor/problems/problem.h"

/* The first half of the states, or all of them. */
static void add_states(Text *text, const Problem *problem, bool half)
{
    const unsigned degree = problem->generator.degree;
    Bits states = problem_states(problem);
    const size_t clocks = states.length / degree;
    for (size_t i = 0; i < (half ? (clocks + 1) / 2 : clocks); i++) {
        text_addf(text, "%s%s", i > 0 ? ", " : "",
                  spell_reg(bits_read(&states, i * degree, degree), degree).text);
    }
    bits_free(&states);
}

static void wording(Text *text, const Problem *problem)
{
    const bool direct = problem->form == FORM_DIRECT;
    text_addf(text,
              "A shift register for the generator %s is in the %s. It starts at zero. Clock in ",
              spell_generator(&problem->generator).text,
              direct ? "direct form: each bit is added at the high end"
                     : "augmented form: each bit enters at the low end");
    text_add_problem_data(text, problem);
    text_add(text, ", leftmost bit first");
    if (!direct) {
        text_addf(text, ", and then %s", spell_count(problem->generator.degree, "zero").text);
    }
    text_add(text, ". Give the cells after each clock, highest power first.");
}

static void explanation(Text *text, const Problem *problem)
{
    text_addf(text, "After the last clock the cells hold %s, the CRC of the data. %s",
              spell_reg(problem_remainder(problem), problem->generator.degree).text,
              problem->form == FORM_DIRECT
                  ? "The direct form needs no zeros, since each bit is added at the high end."
                  : "All along, they hold the running remainder of the long division.");
}

static Reply judge_states(const Problem *problem, const Bits *given, Fault *fault)
{
    const unsigned degree = problem->generator.degree;
    Bits states = problem_states(problem);
    const bool from_start =
        given->length == states.length + degree && bits_weight(given, degree) == 0;
    const size_t first = from_start ? degree : 0;
    size_t same = 0;
    while (same < states.length && first + same < given->length &&
           bits_get(given, first + same) == bits_get(&states, same)) {
        same++;
    }
    const size_t due = states.length;
    bits_free(&states);
    if (first + same == given->length) {
        return same == due ? REPLY_RIGHT
                           : reply_with(REPLY_INCOMPLETE, fault, "Right so far, with %s to go.",
                                        spell_count((due - same) / degree, "clock").text);
    }
    if (same == due) {
        return reply_with(REPLY_WRONG, fault, "That goes on too long: it stops after %s.",
                          spell_count(due / degree, "clock").text);
    }
    return reply_with(REPLY_WRONG, fault, "The cells first go wrong at clock %zu.",
                      same / degree + 1);
}

static Reply judge(const Question *question, const Answer *answer, Fault *fault)
{
    const size_t degree = question->answer.length;
    const TypedNumber *number = &answer->numbers[0];
    const size_t typed_bits = number->spelling == VALUE_BITS ? number->bits.length : 0;
    if (answer->count != 1 || typed_bits % degree != 0) {
        return reply_with(REPLY_RETYPE, fault, "Type %s for the last clock, or for every clock.",
                          spell_count(degree, "bit").text);
    }
    if (typed_bits > degree) {
        return judge_states(question->rules, &number->bits, fault);
    }
    return typed_number_is(number, &question->answer)
               ? REPLY_RIGHT
               : reply_with(REPLY_WRONG, fault,
                            "Type the cells after every clock to find where they go wrong.");
}

void pose_register(const Problem *problem, Question *question)
{
    const Generator *generator = &problem->generator;
    const unsigned degree = generator->degree;
    const bool direct = problem->form == FORM_DIRECT;
    const Phrase taps = spell_reg(generator->taps, degree);
    question->wanted = "the cells after every clock, or only the last";
    question->form.is_list = true;
    question->answer = bits_from_reg(problem_remainder(problem), degree);
    question->judge = judge;
    question->length_counts = true;
    question_add_wrong(question,
                       bits_from_reg(reg_reflect(problem_remainder(problem), degree), degree),
                       "Did you read the cells from the other end? The highest power comes first.");
    question_add_wrong(
        question,
        bits_from_reg(mistaken_crc(MISTAKE_NO_ZEROS, &problem->data.bits, generator), degree),
        direct ? "Did the bits enter at the low end? In the direct form they go to the top."
               : "The cells hold that when the data ends. Did you clock in the zeros?");
    question_add_hint(question,
                      "There is a cell for every bit of the generator but its first. Those bits, "
                      "%s, show where the taps are.",
                      taps.text);
    question_add_hint(question, "At each clock, shift left and %s is 1, XOR the cells with %s.",
                      direct ? "put 0 on the right. If the bit that fell out XOR the data bit"
                             : "put the next bit on the right. If the bit that fell out",
                      taps.text);
    Text *hint = text_list_add(&question->hints);
    text_add(hint, "The cells begin like this: ");
    add_states(hint, problem, true);
    text_add(hint, ".");
    add_states(&question->solution, problem, false);
    wording(&question->asking, problem);
    explanation(&question->explanation, problem);
}
