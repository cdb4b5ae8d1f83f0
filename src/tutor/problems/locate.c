/* Correct one flipped bit with the syndrome. */
#include "analysis/locate.h"

#include "core/owned_bits.h"
#include "core/poly.h"
#include "tutor/problems/topics.h"
#include "tutor/problems/wording.h"

enum {
    MOST_LISTED_POWERS = 16
};

static size_t flipped_power(const Problem *problem)
{
    Bits error = problem_located_error(problem);
    const size_t power = bits_significant(&error) - 1;
    bits_free(&error);
    return power;
}

static Bits corrected(const Problem *problem)
{
    Bits word = problem_located_error(problem);
    bits_xor(&word, 0, &problem->data.bits);
    return word;
}

static Reply judge_number(const Problem *problem, const TypedNumber *number, Fault *fault)
{
    Bits error = problem_located_error(problem);
    Bits syndrome = problem_remainder_bits(problem);
    const bool is_error = bits_same_value(&number->bits, &error);
    const bool is_syndrome = bits_same_value(&number->bits, &syndrome);
    bits_free(&syndrome);
    bits_free(&error);
    if (number->spelling != VALUE_BITS && number->spelling != VALUE_POLYNOMIAL) {
        return reply_with(REPLY_RETYPE, fault, "Type the corrected word in bits.");
    }
    if (is_error) {
        return REPLY_RIGHT;
    }
    if (is_syndrome) {
        return reply_with(REPLY_INCOMPLETE, fault,
                          "That is the syndrome. Now add the corrected word.");
    }
    if (number->bits.length <= problem->generator.degree) {
        return reply_with(REPLY_WRONG, fault,
                          "That is not the syndrome. Divide the whole word again.");
    }
    if (bits_weight(&number->bits, number->bits.length) == 1) {
        return reply_with(
            REPLY_WRONG, fault, "That flip leaves %s, and the word leaves another syndrome.",
            spell_problem_cells(problem, poly_remainder(&number->bits, &problem->generator)).text);
    }
    const Reg remainder = poly_remainder(&number->bits, &problem->generator);
    return reg_is_zero(remainder)
               ? reply_with(REPLY_WRONG, fault,
                            "That is a codeword, but it is more than one flip away.")
               : reply_with(REPLY_WRONG, fault, "That word leaves %s, so it is not a codeword.",
                            spell_problem_cells(problem, remainder).text);
}

static Reply judge(const Question *question, const Answer *answer, Fault *fault)
{
    if (answer_says(answer, "bit|position|place") && answer->count == 1 &&
        answer->numbers[0].spelling != VALUE_POLYNOMIAL) {
        return reply_with(REPLY_RETYPE, fault,
                          "Bits can be counted from either end, so type the corrected word.");
    }
    /* The syndrome and the word with only a space between them have been read as one. */
    Bits syndrome = problem_remainder_bits(question->rules);
    Bits both = question->form.low_first ? bits_join(&question->answer, &syndrome)
                                         : bits_join(&syndrome, &question->answer);
    bool located = false;
    Reply reply = REPLY_RIGHT;
    for (size_t i = 0; i < answer->count && (reply == REPLY_RIGHT || reply == REPLY_INCOMPLETE);
         i++) {
        const Bits *bits = &answer->numbers[i].bits;
        reply = bits_same_value(bits, &question->answer) || bits_equal(bits, &both)
                    ? REPLY_RIGHT
                    : judge_number(question->rules, &answer->numbers[i], fault);
        located = located || reply == REPLY_RIGHT;
    }
    bits_free(&both);
    bits_free(&syndrome);
    if (located && (reply == REPLY_RIGHT || reply == REPLY_INCOMPLETE)) {
        fault_free(fault);
        return REPLY_RIGHT;
    }
    return reply;
}

static void explanation(Text *text, const Problem *problem)
{
    const size_t flipped = flipped_power(problem);
    const size_t column =
        problem->data.low_first ? flipped + 1 : problem->data.bits.length - flipped;
    text_addf(text, "Dividing the word leaves the syndrome %s. ",
              spell_problem_cells(problem, problem_remainder(problem)).text);
    if (flipped > 0 && flipped < MOST_LISTED_POWERS) {
        text_addf(text, "The powers from 1 to %s leave", spell_term(flipped).text);
        for (size_t power = 0; power <= flipped; power++) {
            text_addf(
                text, "%s %s", power > 0 ? "," : "",
                spell_problem_cells(problem, poly_power_of_x(power, &problem->generator)).text);
        }
        text_add(text, ". ");
    }
    text_addf(text, "Only %s leaves the syndrome, so bit %zu from the left is flipped back.",
              spell_term(flipped).text, column);
}

static void pose(const Problem *problem, Question *question)
{
    const Phrase syndrome = spell_problem_cells(problem, problem_remainder(problem));
    question->wanted = "the corrected word, or the error";
    question->answer = corrected(problem);
    question->judge = judge;
    text_add(&question->asking, "The received word is ");
    text_add_problem_data(&question->asking, problem);
    text_addf(
        &question->asking,
        " and the generator is %s. Exactly one bit was flipped. Find the syndrome, and use it "
        "to correct the word.",
        spell_problem_generator(problem).text);
    question_add_hint(question,
                      "The syndrome is the remainder of the received word. The error alone "
                      "leaves the same remainder.");
    question_add_hint(question,
                      "One flip is one power of x. List the remainders of 1, x, x² and so "
                      "on, until you meet the syndrome, which is %s.",
                      syndrome.text);
    question_add_hint(question, "%s leaves %s. Flip the bit of that power.",
                      spell_term(flipped_power(problem)).text, syndrome.text);
    text_addf(&question->solution, "syndrome %s, corrected word ", syndrome.text);
    text_take_word(&question->solution, problem, corrected(problem));
    explanation(&question->explanation, problem);
}

/* The flip is in the data: among the check bits, the syndrome would be the error itself. */
static Quality draw(Random *random, const ProblemShape *shape, Problem *problem)
{
    problem->generator = draw_generator(random, shape, 4);
    const size_t length = draw_length(random, shape, 4, 7);
    problem->data.bits = draw_data(random, length);
    problem_send(problem);
    bits_flip(&problem->data.bits, draw_between(random, 0, (unsigned)length - 1));
    const bool within_period =
        generator_bit(&problem->generator, 0) &&
        locate_flip(&problem->generator, reg_from(1), problem->data.bits.length).count == 1;
    return within_period ? QUALITY_BEST : QUALITY_POOR;
}

static void describe(const Problem *problem, json_t *given, json_t *key)
{
    json_set_word(given, "received", problem, bits_clone(&problem->data.bits));
    json_set_generator(given, problem);
    json_set_word(key, "syndrome", problem, problem_remainder_bits(problem));
    json_set_word(key, "error", problem, problem_located_error(problem));
    json_set_word(key, "codeword", problem, corrected(problem));
}

const TopicType locate_topic = {
    "locate",
    "correct one flip with the syndrome",
    "correction",
    "one-flip",
    SOLVED_BY_DIVISION,
    draw,
    pose,
    describe,
    "A flip can be located only if the word is no longer than the generator's period.",
};
