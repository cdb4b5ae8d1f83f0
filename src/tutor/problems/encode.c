#include "core/owned_bits.h"
#include "notation/spell.h"
#include "tutor/mistaken.h"
#include "tutor/problems/problem.h"

static bool in_polynomials(const Problem *problem)
{
    return problem->data.kind == DATA_POLYNOMIAL;
}

static void add_value(Text *text, const Problem *problem, Bits bits)
{
    if (in_polynomials(problem)) {
        text_add_polynomial(text, &bits);
    } else {
        text_add_bits(text, &bits);
    }
    bits_free(&bits);
}

static Bits crc_bits(const Problem *problem)
{
    return bits_from_reg(problem_remainder(problem), problem->generator.degree);
}

static Bits augmented(const Problem *problem)
{
    return bits_extend(&problem->data.bits, reg_from(0), problem->generator.degree);
}

static void wording(Text *text, const Problem *problem)
{
    if (in_polynomials(problem)) {
        text_add(text, "The message is M(x) = ");
        add_value(text, problem, bits_clone(&problem->data.bits));
        text_add(text, " and the generator is G(x) = ");
        add_value(text, problem, bits_from_generator(&problem->generator));
        text_add(text, ". Find the CRC, R(x), and the codeword, T(x).");
        return;
    }
    text_add(text, "The data is ");
    text_add_problem_data(text, problem);
    text_addf(text, " and the generator is %s. Find the CRC and the codeword.",
              spell_generator(&problem->generator).text);
}

static void explanation(Text *text, const Problem *problem)
{
    const unsigned degree = problem->generator.degree;
    if (in_polynomials(problem)) {
        text_add(text, "In bits, the message is ");
        text_add_bits(text, &problem->data.bits);
        text_add(text, ". ");
    }
    text_addf(text, "With %s appended, the dividend is ", spell_count(degree, "zero").text);
    text_take_bits(text, augmented(problem));
    text_addf(text,
              ". Dividing by %s leaves %s, the CRC. Written after the data, it makes the "
              "codeword ",
              spell_generator(&problem->generator).text,
              spell_reg(problem_remainder(problem), degree).text);
    text_take_bits(text, problem_codeword(problem));
    text_add(text, ".");
}

static Reply judge_number(const Question *question, const TypedNumber *number, const Bits *codeword,
                          Fault *fault)
{
    const Bits *crc = &question->answer;
    const Phrase length = spell_count(crc->length, "bit");
    const bool constant = in_polynomials(question->rules) && number->bits.length == 1;
    if (typed_number_is(number, codeword) || typed_number_is(number, crc)) {
        return REPLY_RIGHT;
    }
    if (bits_same_value(&number->bits, crc)) {
        return constant
                   ? REPLY_RIGHT
                   : reply_with(
                         REPLY_WRONG, fault,
                         "The value is right, but this CRC has exactly %s, leading zeros included.",
                         length.text);
    }
    if (number->spelling == VALUE_BITS && number->bits.length != crc->length &&
        number->bits.length != codeword->length) {
        return reply_with(REPLY_WRONG, fault, "This CRC has %s, one fewer than the generator.",
                          length.text);
    }
    return reply_with(REPLY_WRONG, fault, "Check each XOR, and each bit that you brought down.");
}

static Reply judge(const Question *question, const Answer *answer, Fault *fault)
{
    /* Two numbers with only a space between them have been read as one. */
    Bits codeword = problem_codeword(question->rules);
    Bits both = bits_join(&question->answer, &codeword);
    Reply reply = REPLY_RIGHT;
    for (size_t i = 0; reply == REPLY_RIGHT && i < answer->count; i++) {
        if (!bits_equal(&answer->numbers[i].bits, &both)) {
            reply = judge_number(question, &answer->numbers[i], &codeword, fault);
        }
    }
    bits_free(&both);
    bits_free(&codeword);
    return reply;
}

static void add_hints_and_mistakes(const Problem *problem, Question *question)
{
    const Generator *generator = &problem->generator;
    Bits dividend = augmented(problem);
    text_add(text_list_add(&question->hints),
             in_polynomials(problem)
                 ? "Write both as bits: 1 for each power that is there, 0 for each that "
                   "is not. Then make room for the CRC, and divide with XOR."
                 : "Make room for the CRC first. Then divide, with XOR for subtraction.");
    Text *hint = text_list_add(&question->hints);
    text_addf(hint, "The generator has degree %u, so append %s and divide ", generator->degree,
              spell_count(generator->degree, "zero").text);
    text_add_bits(hint, &dividend);
    text_addf(hint, " by %s. The remainder is the CRC.", spell_generator(generator).text);
    hint_first_subtraction(text_list_add(&question->hints), &dividend, generator);

    for (size_t i = 0; i < HAND_MISTAKES; i++) {
        const Reg crc = mistaken_crc(hand_mistakes[i], &problem->data.bits, generator);
        if (!reg_equal(crc, problem_remainder(problem))) {
            question_add_mistake(question, bits_from_reg(crc, generator->degree), hand_mistakes[i]);
            question_add_mistake(question, bits_extend(&problem->data.bits, crc, generator->degree),
                                 hand_mistakes[i]);
        }
    }
    question_add_mistake(question, quotient_of(&dividend, generator), MISTAKE_GAVE_QUOTIENT);
    bits_free(&dividend);
}

void pose_encode(const Problem *problem, Question *question)
{
    Text *solution = &question->solution;
    question->wanted = "the CRC, or the whole codeword";
    question->answer = crc_bits(problem);
    question->division =
        (AskedDivision){bits_clone(&problem->data.bits), problem->generator, TASK_SEND};
    question->judge = judge;
    question->length_counts = true;
    add_hints_and_mistakes(problem, question);
    text_add(solution, in_polynomials(problem) ? "R(x) = " : "CRC ");
    add_value(solution, problem, crc_bits(problem));
    text_add(solution, in_polynomials(problem) ? "; T(x) = " : ", codeword ");
    add_value(solution, problem, problem_codeword(problem));
    wording(&question->asking, problem);
    explanation(&question->explanation, problem);
}
