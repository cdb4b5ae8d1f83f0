#include "core/poly.h"
#include "notation/spell.h"
#include "tutor/problems/problem.h"

static size_t word_length(const Problem *problem)
{
    return problem->data.bits.length + problem->generator.degree;
}

static void wording(Text *text, const Problem *problem)
{
    text_add(text, "The codeword ");
    text_take_bits(text, problem_codeword(problem));
    text_addf(text,
              " is sent, and the generator is %s. Find an error that the receiver does not detect. "
              "Give it as a pattern of %zu bits, with a 1 for each bit that is flipped.",
              spell_generator(&problem->generator).text, word_length(problem));
}

static void explanation(Text *text, const Problem *problem)
{
    text_add(text, "An error passes exactly when it is a multiple of the generator, such as the "
                   "generator itself in any position. The error ");
    text_take_bits(text, problem_passing_error(problem));
    text_add(text, " turns the codeword into ");
    text_take_bits(text, problem_corrupted_word(problem));
    text_add(text, ", which also leaves zero.");
}

static Reply judge_error(const Problem *problem, const TypedNumber *number, Fault *fault)
{
    const size_t count = bits_significant(&number->bits);
    const Reg remainder = poly_remainder(&number->bits, &problem->generator);
    if (count == 0) {
        return reply_with(REPLY_WRONG, fault, "That flips no bit, so it is not an error.");
    }
    if (count > word_length(problem)) {
        return reply_with(REPLY_WRONG, fault, "That is longer than the codeword's %zu bits.",
                          word_length(problem));
    }
    return reg_is_zero(remainder)
               ? REPLY_RIGHT
               : reply_with(REPLY_WRONG, fault,
                            "With that error the receiver's remainder is %s, so it is detected.",
                            spell_reg(remainder, problem->generator.degree).text);
}

static Reply judge(const Question *question, const Answer *answer, Fault *fault)
{
    Reply reply = REPLY_RIGHT;
    for (size_t i = 0; reply == REPLY_RIGHT && i < answer->count; i++) {
        reply = judge_error(question->rules, &answer->numbers[i], fault);
    }
    return reply;
}

void pose_detect(const Problem *problem, Question *question)
{
    question->wanted = "the error, as bits or as a polynomial";
    question->answer = problem_passing_error(problem);
    question->judge = judge;
    question_add_hint(question, "The codeword leaves no remainder, so the receiver's remainder "
                                "comes from the error alone.");
    question_add_hint(question, "An error passes when the generator divides it. What is the "
                                "simplest multiple of the generator?");
    question_add_hint(question, "Write the generator, %s, and fill it out to %zu bits with zeros.",
                      spell_generator(&problem->generator).text, word_length(problem));
    text_add(&question->solution, "for example ");
    text_add_bits(&question->solution, &question->answer);
    wording(&question->asking, problem);
    explanation(&question->explanation, problem);
}
