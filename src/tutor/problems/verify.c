/* Accept or reject a received word, and recover its data. */
#include "core/owned_bits.h"
#include "tutor/problems/topics.h"
#include "tutor/problems/wording.h"

typedef enum {
    SAYS_NOTHING,
    SAYS_ACCEPT,
    SAYS_REJECT,
} Decision;

static bool is_accepted(const Problem *problem)
{
    return reg_is_zero(problem_remainder(problem));
}

static Bits recovered(const Problem *problem)
{
    const Bits *word = &problem->data.bits;
    return bits_slice(word, 0, word->length - problem->generator.degree);
}

/* The end of a word that holds its check bits. */
static const char *check_end(const Problem *problem)
{
    return problem->data.low_first ? "first" : "last";
}

static void wording(Text *text, const Problem *problem)
{
    text_add(text, "The received word is ");
    text_add_problem_data(text, problem);
    text_addf(text,
              " and the generator is %s. Does the receiver accept it or reject it? If it "
              "is accepted, what is the data?",
              spell_problem_generator(problem).text);
}

static void explanation(Text *text, const Problem *problem)
{
    text_addf(text, "Dividing the whole word by %s leaves %s",
              spell_problem_generator(problem).text,
              spell_problem_cells(problem, problem_remainder(problem)).text);
    if (!is_accepted(problem)) {
        text_add(text, ". Every codeword leaves zero, so this one was damaged and is rejected.");
        return;
    }
    text_addf(text, ", so no error is detected. Dropping the %s %s leaves the data, ",
              check_end(problem), spell_count(problem->generator.degree, "bit").text);
    text_take_word(text, problem, recovered(problem));
    text_add(text, ".");
}

/* "No error" and "not valid" each mean the opposite of their second word. */
static Decision decision_of(const Answer *answer)
{
    const bool negated = answer_says(answer, "no|not|n");
    if (answer_says(answer, "reject|rejected|rejects|discard|discarded")) {
        return SAYS_REJECT;
    }
    if (answer_says(answer, "accept|accepted|accepts")) {
        return answer_says(answer, "not") ? SAYS_REJECT : SAYS_ACCEPT;
    }
    if (answer_says(answer, "error|errors|corrupt|corrupted|damaged|invalid|bad|wrong")) {
        return negated ? SAYS_ACCEPT : SAYS_REJECT;
    }
    if (negated || (answer->count == 0 && answer_says(answer, "r"))) {
        return SAYS_REJECT;
    }
    return answer_says(answer, "yes|y|a|ok|okay|valid|good|correct|intact") ? SAYS_ACCEPT
                                                                            : SAYS_NOTHING;
}

static Reply judge_data(const Question *question, const Answer *answer, Fault *fault)
{
    const Problem *problem = question->rules;
    bool given = false;
    for (const TypedNumber *number = answer->numbers; number < answer->numbers + answer->count;
         number++) {
        if (typed_number_is(number, &question->answer)) {
            given = true;
        } else if (bits_significant(&number->bits) > 0) { /* zeros are the remainder */
            return reply_with(REPLY_WRONG, fault, "%s",
                              typed_number_is(number, &problem->data.bits)
                                  ? "That is the whole word, with the CRC still on its end."
                                  : "That is not the data. The data is not the quotient: it "
                                    "stands in the word itself, beside the CRC.");
        }
    }
    return given ? REPLY_RIGHT
                 : reply_with(REPLY_INCOMPLETE, fault,
                              "Yes, it is accepted. Now add the data that it carries.");
}

static Reply judge_remainder(const Question *question, const Answer *answer, Fault *fault)
{
    for (size_t i = 0; i < answer->count; i++) {
        if (!bits_same_value(&answer->numbers[i].bits, &question->answer)) {
            return reply_with(REPLY_WRONG, fault,
                              "It is rejected, but that is not its remainder. Did you append "
                              "zeros? The receiver does not.");
        }
    }
    return REPLY_RIGHT;
}

static Reply judge(const Question *question, const Answer *answer, Fault *fault)
{
    const Problem *problem = question->rules;
    Decision decision = decision_of(answer);
    if (decision == SAYS_NOTHING && answer->count == 0) {
        return reply_with(REPLY_RETYPE, fault, "Type reject, or accept and the data.");
    }
    if (decision == SAYS_NOTHING) { /* a remainder or the data speaks for itself */
        const Bits *bits = &answer->numbers[answer->count - 1].bits;
        const bool remainder = bits->length <= problem->generator.degree &&
                               !(is_accepted(problem) && bits_same_value(bits, &question->answer));
        decision = remainder && bits_significant(bits) > 0 ? SAYS_REJECT : SAYS_ACCEPT;
    }
    if ((decision == SAYS_ACCEPT) != is_accepted(problem)) {
        return reply_with(REPLY_WRONG, fault,
                          "The whole word leaves %s remainder, so some row went wrong.",
                          is_accepted(problem) ? "no" : "a");
    }
    return (is_accepted(problem) ? judge_data : judge_remainder)(question, answer, fault);
}

static void pose(const Problem *problem, Question *question)
{
    const unsigned degree = problem->generator.degree;
    question->wanted = "reject, or accept and the data";
    question->form.says_words = true;
    question->division =
        (AskedDivision){bits_clone(&problem->data.bits), problem->generator, TASK_RECEIVE};
    question->judge = judge;
    question->answer = is_accepted(problem) ? recovered(problem)
                                            : bits_from_reg(problem_remainder(problem), degree);
    text_add(&question->solution, is_accepted(problem) ? "accept, data " : "reject, remainder ");
    text_take_word(&question->solution, problem, bits_clone(&question->answer));
    question_add_hint(question, "Divide the whole word by the generator, with no zeros appended.");
    question_add_hint(
        question,
        "Accept only if the remainder is zero. The data is then the word without its %s %s.",
        check_end(problem), spell_count(degree, "bit").text);
    hint_first_subtraction(text_list_add(&question->hints), problem);
    wording(&question->asking, problem);
    explanation(&question->explanation, problem);
}

/* A damaged word has up to two bits flipped. */
static Quality draw(Random *random, const ProblemShape *shape, Problem *problem)
{
    const bool damaged = problem->variety == 0;
    Bits *word = &problem->data.bits;
    draw_generator_and_data(random, shape, problem);
    const Quality quality = quality_of_division(problem);
    problem_send(problem);
    const unsigned flips = damaged ? draw_between(random, 1, 2) : 0;
    for (unsigned i = 0; i < flips; i++) {
        bits_flip(word, draw_between(random, 1, (unsigned)word->length - 1));
    }
    return damaged == is_accepted(problem) ? QUALITY_POOR : quality;
}

static void describe(const Problem *problem, json_t *given, json_t *key)
{
    json_set_word(given, "received", problem, problem_codeword(problem));
    json_set_generator(given, problem);
    json_set_word(key, "remainder", problem, problem_remainder_bits(problem));
    json_object_set_new(key, "ok", json_boolean(is_accepted(problem)));
    if (is_accepted(problem)) {
        json_set_word(key, "data", problem, recovered(problem));
    }
}

const TopicType verify_topic = {
    "verify",
    "accept or reject a received word",
    "receiver",
    "damaged|intact",
    SOLVED_BY_DIVISION,
    draw,
    pose,
    describe,
};
