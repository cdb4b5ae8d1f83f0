#include "core/owned_bits.h"
#include "notation/spell.h"
#include "tutor/grade/right_rows.h"
#include "tutor/problems/pitfalls.h"
#include "tutor/problems/topic.h"
#include "tutor/problems/typed.h"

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

static void answer(Text *text, const Problem *problem)
{
    text_add(text, in_polynomials(problem) ? "R(x) = " : "CRC ");
    add_value(text, problem, crc_bits(problem));
    text_add(text, in_polynomials(problem) ? "; T(x) = " : ", codeword ");
    add_value(text, problem, problem_codeword(problem));
}

static void hint(Text *text, const Problem *problem, unsigned level)
{
    Bits dividend = augmented(problem);
    if (level == 0) {
        text_add(text, in_polynomials(problem)
                           ? "Write both as bits: 1 for each power that is there, 0 for each that "
                             "is not. Then make room for the CRC, and divide with XOR."
                           : "Make room for the CRC first. Then divide, with XOR for subtraction.");
    } else if (level == 1) {
        text_addf(text, "The generator has degree %u, so append %s and divide ",
                  problem->generator.degree, spell_count(problem->generator.degree, "zero").text);
        text_add_bits(text, &dividend);
        text_addf(text, " by %s. The remainder is the CRC.",
                  spell_generator(&problem->generator).text);
    } else {
        hint_first_subtraction(text, &dividend, &problem->generator);
    }
    bits_free(&dividend);
}

static void explanation(Text *text, const Problem *problem)
{
    const unsigned degree = problem->generator.degree;
    Bits dividend = augmented(problem);
    Bits codeword = problem_codeword(problem);
    if (in_polynomials(problem)) {
        text_add(text, "In bits, the message is ");
        text_add_bits(text, &problem->data.bits);
        text_add(text, ". ");
    }
    text_addf(text, "With %s appended, the dividend is ", spell_count(degree, "zero").text);
    text_add_bits(text, &dividend);
    text_addf(text,
              ". Dividing by %s leaves %s, the CRC. Written after the data, it makes the "
              "codeword ",
              spell_generator(&problem->generator).text,
              spell_reg(problem_remainder(problem), degree).text);
    text_add_bits(text, &codeword);
    text_add(text, ".");
    bits_free(&dividend);
    bits_free(&codeword);
}

/* Whether the number is this CRC, alone or after the data. */
static bool gives(const TypedNumber *number, const Problem *problem, Reg crc)
{
    Bits codeword = bits_extend(&problem->data.bits, crc, problem->generator.degree);
    const bool same = typed_number_is_reg(number, crc, problem->generator.degree) ||
                      typed_number_is(number, &codeword);
    bits_free(&codeword);
    return same;
}

/* Few bits make chance matches common, so a cause is only ever offered as a possibility. */
static const char *likely_cause(const TypedNumber *number, const Problem *problem)
{
    const Pitfalls pitfalls = pitfalls_of(&problem->data.bits, &problem->generator);
    if (gives(number, problem, pitfalls.no_zeros)) {
        return "That is what the data leaves on its own. Did you append the zeros?";
    }
    if (gives(number, problem, pitfalls.extra_zero)) {
        return "One zero too many gives that. Did you append one fewer than the generator has "
               "bits?";
    }
    if (gives(number, problem, pitfalls.integer_division)) {
        return "Ordinary division gives that. Did you borrow? Subtraction here is XOR.";
    }
    Bits dividend = augmented(problem);
    Bits quotient = right_rows_quotient(&dividend, &problem->generator);
    const bool is_quotient = bits_same_value(&number->bits, &quotient);
    bits_free(&dividend);
    bits_free(&quotient);
    return is_quotient ? "That is the quotient. The CRC is the remainder." : NULL;
}

static Reply judge_number(const TypedNumber *number, const Problem *problem, Text *feedback)
{
    const unsigned degree = problem->generator.degree;
    const Reg crc = problem_remainder(problem);
    const TypedNumber value = {number->bits, false};
    const bool constant = in_polynomials(problem) && number->bits.length == 1;
    if (gives(constant ? &value : number, problem, crc)) {
        return REPLY_RIGHT;
    }
    if (typed_number_is_reg(&value, crc, degree)) {
        return reply_with(
            REPLY_WRONG, feedback,
            "The value is right, but this CRC has exactly %s, leading zeros included.",
            spell_count(degree, "bit").text);
    }
    const char *cause = likely_cause(number, problem);
    const size_t length = number->bits.length;
    if (!cause && number->sized && length != degree &&
        length != problem->data.bits.length + degree) {
        return reply_with(REPLY_WRONG, feedback, "This CRC has %s, one fewer than the generator.",
                          spell_count(degree, "bit").text);
    }
    return reply_with(REPLY_WRONG, feedback, "%s",
                      cause ? cause : "Check each XOR, and each bit that you brought down.");
}

static Reply judge(const Problem *problem, const char *text, Text *feedback)
{
    Typed typed;
    Reply reply = typed_read(text, &typed, feedback) ? REPLY_RIGHT : REPLY_INCOMPLETE;
    if (reply == REPLY_RIGHT && typed.count == 0) {
        reply = reply_with(REPLY_INCOMPLETE, feedback, "Type the CRC, as bits or as a polynomial.");
    }
    /* Two numbers with only a space between them have been read as one. */
    Bits crc = crc_bits(problem);
    Bits codeword = problem_codeword(problem);
    Bits both = bits_new(crc.length + codeword.length);
    bits_xor(&both, 0, &crc);
    bits_xor(&both, crc.length, &codeword);
    for (size_t i = 0; reply == REPLY_RIGHT && i < typed.count; i++) {
        if (!bits_equal(&typed.numbers[i].bits, &both)) {
            reply = judge_number(&typed.numbers[i], problem, feedback);
        }
    }
    bits_free(&both);
    bits_free(&codeword);
    bits_free(&crc);
    typed_free(&typed);
    return reply;
}

const TopicRules encode_rules = {
    .name = "encode",
    .prompt = "the CRC, or the whole codeword",
    .wording = wording,
    .answer = answer,
    .hint = hint,
    .explanation = explanation,
    .judge = judge,
};
