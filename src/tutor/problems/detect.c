#include "core/owned_bits.h"
#include "core/poly.h"
#include "notation/spell.h"
#include "tutor/problems/topic.h"
#include "tutor/problems/typed.h"

static size_t word_length(const Problem *problem)
{
    return problem->data.bits.length + problem->generator.degree;
}

Bits problem_passing_error(const Problem *problem)
{
    Bits error = bits_new(word_length(problem));
    Bits generator = bits_from_generator(&problem->generator);
    bits_xor(&error, (error.length - generator.length) / 2, &generator);
    bits_free(&generator);
    return error;
}

Bits problem_corrupted_word(const Problem *problem)
{
    Bits word = problem_codeword(problem);
    Bits error = problem_passing_error(problem);
    bits_xor(&word, 0, &error);
    bits_free(&error);
    return word;
}

static void add_and_free(Text *text, Bits bits)
{
    text_add_bits(text, &bits);
    bits_free(&bits);
}

static void wording(Text *text, const Problem *problem)
{
    text_add(text, "The codeword ");
    add_and_free(text, problem_codeword(problem));
    text_addf(text,
              " is sent, and the generator is %s. Find an error that the receiver does not detect. "
              "Give it as a pattern of %zu bits, with a 1 for each bit that is flipped.",
              spell_generator(&problem->generator).text, word_length(problem));
}

static void answer(Text *text, const Problem *problem)
{
    text_add(text, "for example ");
    add_and_free(text, problem_passing_error(problem));
}

static void hint(Text *text, const Problem *problem, unsigned level)
{
    if (level == 0) {
        text_add(text, "The codeword leaves no remainder, so the receiver's remainder comes from "
                       "the error alone.");
    } else if (level == 1) {
        text_add(text, "An error passes when the generator divides it. What is the simplest "
                       "multiple of the generator?");
    } else {
        text_addf(text, "Write the generator, %s, and fill it out to %zu bits with zeros.",
                  spell_generator(&problem->generator).text, word_length(problem));
    }
}

static void explanation(Text *text, const Problem *problem)
{
    text_add(text, "An error passes exactly when it is a multiple of the generator, such as the "
                   "generator itself in any position. The error ");
    add_and_free(text, problem_passing_error(problem));
    text_add(text, " turns the codeword into ");
    add_and_free(text, problem_corrupted_word(problem));
    text_add(text, ", which also leaves zero.");
}

static Reply judge_error(const Problem *problem, const TypedNumber *number, Text *feedback)
{
    const size_t count = bits_significant(&number->bits);
    const Reg remainder = poly_remainder(&number->bits, &problem->generator);
    if (count == 0) {
        return reply_with(REPLY_WRONG, feedback, "That flips no bit, so it is not an error.");
    }
    if (count > word_length(problem)) {
        return reply_with(REPLY_WRONG, feedback, "That is longer than the codeword's %zu bits.",
                          word_length(problem));
    }
    return reg_is_zero(remainder)
               ? REPLY_RIGHT
               : reply_with(REPLY_WRONG, feedback,
                            "With that error the receiver's remainder is %s, so it is detected.",
                            spell_reg(remainder, problem->generator.degree).text);
}

static Reply judge(const Problem *problem, const char *text, Text *feedback)
{
    Typed typed;
    Reply reply = typed_read(text, &typed, feedback) ? REPLY_RIGHT : REPLY_INCOMPLETE;
    if (reply == REPLY_RIGHT && typed.count == 0) {
        reply = reply_with(REPLY_INCOMPLETE, feedback, "Type the error, as bits or a polynomial.");
    }
    for (size_t i = 0; reply == REPLY_RIGHT && i < typed.count; i++) {
        reply = judge_error(problem, &typed.numbers[i], feedback);
    }
    typed_free(&typed);
    return reply;
}

const TopicRules detect_rules = {
    .name = "detect",
    .prompt = "the error, as bits or as a polynomial",
    .wording = wording,
    .answer = answer,
    .hint = hint,
    .explanation = explanation,
    .judge = judge,
};
