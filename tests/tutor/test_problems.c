#include "core/owned_bits.h"
#include "core/poly.h"
#include "support/testing.h"
#include "tutor/mistaken.h"
#include "tutor/problems/source.h"
#include "tutor/problems/topics.h"

static Problem problem_of(Topic topic, const char *data, const char *generator)
{
    return (Problem){
        topic, {bits_from_digits(data), DATA_BITS}, generator_of(generator), FORM_AUGMENTED, 4};
}

static void assert_reply(const Problem *problem, const char *typed, Reply reply, const char *part)
{
    Question question = problem_question(problem);
    Fault fault = {0};
    if (question_judge(&question, typed, &fault) != reply) {
        fail_msg("'%s' got another reply: %s", typed, text_str(&fault.message));
    }
    assert_contains(text_str(&fault.message), part);
    assert_true((reply == REPLY_RIGHT) == (fault.message.length == 0));
    fault_free(&fault);
    question_free(&question);
}

#define assert_all_right(problem, ...)                                                             \
    for (const char *const *typed = (const char *const[]){__VA_ARGS__, NULL}; *typed; typed++) {   \
        assert_reply(problem, *typed, REPLY_RIGHT, "");                                            \
    }

TEST(encode_takes_any_spelling_and_names_mistakes)
{
    Problem problem = problem_of(TOPIC_ENCODE, "1101011011", "10011");
    assert_all_right(&problem, "1110", " 1 1 1 0 ", "CRC = 1110", "the crc is 1110.", "0xE",
                     "0b1110", "x^3+x^2+x", "R(x) = x³ + x² + x", "x + x2 + x3", "1101011011 1110",
                     "1,1,1,0", "1110, 11010110111110", "1110 11010110111110", "D^3 + D^2 + D");
    assert_reply(&problem, "1100001010", REPLY_WRONG, "quotient");
    assert_reply(&problem, "1111", REPLY_WRONG, "too many");
    assert_reply(&problem, "01110", REPLY_WRONG, "exactly 4 bits");
    assert_reply(&problem, "1110, 11010110111111", REPLY_WRONG, "");
    assert_reply(&problem, "", REPLY_RETYPE, "Type");
    assert_reply(&problem, "11l0", REPLY_RETYPE, "'l'");
    problem_free(&problem);
    problem = problem_of(TOPIC_ENCODE, "11", "1101");
    assert_all_right(&problem, "010", "x", "x^1");
    assert_reply(&problem, "10", REPLY_WRONG, "leading zeros");
    assert_reply(&problem, "011", REPLY_WRONG, "append the zeros");
    problem_free(&problem);
}

TEST(verify_needs_the_verdict_and_the_data)
{
    Problem problem = problem_of(TOPIC_VERIFY, "10110101", "1101");
    assert_all_right(&problem, "accept 10110", "10110", "Yes, 10110", "no error; data = 10110",
                     "remainder 000, accepted, data 10110", "a 1 0 1 1 0");
    assert_reply(&problem, "accept", REPLY_INCOMPLETE, "add the data");
    assert_reply(&problem, "000", REPLY_INCOMPLETE, "add the data");
    assert_reply(&problem, "accept 10110101", REPLY_WRONG, "still on its end");
    assert_reply(&problem, "reject", REPLY_WRONG, "");
    problem_free(&problem);
    problem = problem_of(TOPIC_VERIFY, "10110110", "1101");
    assert_all_right(&problem, "reject", "R", "no", "error", "not accepted", "rejected: 011",
                     "011");
    assert_reply(&problem, "reject 101", REPLY_WRONG, "not its remainder");
    assert_reply(&problem, "10110", REPLY_WRONG, "");
    problem_free(&problem);
}

TEST(the_register_is_judged_clock_by_clock)
{
    Problem problem = problem_of(TOPIC_REGISTER, "1001", "1011");
    assert_all_right(&problem, "110", "001 010 100 010 100 011 110",
                     "000 -> 001 -> 010 -> 100 -> 010 -> 100 -> 011 -> 110");
    assert_reply(&problem, "011", REPLY_WRONG, "other end");
    assert_reply(&problem, "010", REPLY_WRONG, "zeros");
    assert_reply(&problem, "001, 010, 100, 001", REPLY_WRONG, "clock 4");
    assert_reply(&problem, "001 010", REPLY_INCOMPLETE, "5 clocks");
    assert_reply(&problem, "1100", REPLY_RETYPE, "3 bits");
    problem_free(&problem);
}

TEST(exactly_the_undetected_errors_are_right)
{
    Problem problem = problem_of(TOPIC_DETECT, "10110", "1101");
    for (uint64_t error = 0; error < 256; error++) {
        Bits received = bits_from_reg(reg_from(0xB5 ^ error), 8);
        const bool passes =
            error != 0 && model_accepts(&(Model){.generator = problem.generator}, &received);
        assert_reply(&problem, spell_reg(reg_from(error), 8).text,
                     passes ? REPLY_RIGHT : REPLY_WRONG, "");
        bits_free(&received);
    }
    assert_all_right(&problem, "1101", "E(x) = x^7 + 1");
    assert_reply(&problem, "110100000", REPLY_WRONG, "longer");
    problem_free(&problem);
}

TEST(a_checksum_may_be_bits_hex_or_decimal)
{
    Problem problem = problem_of(TOPIC_CHECKSUM, "1001110010100011", "11");
    assert_all_right(&problem, "1011", "B", "0xb", "11", "0b1011", "Checksum: 1 0 1 1", "Bh");
    assert_reply(&problem, "0100", REPLY_WRONG, "That is the sum");
    assert_reply(&problem, "1101", REPLY_WRONG, "drop the carries");
    assert_reply(&problem, "0011", REPLY_WRONG, "XOR");
    assert_reply(&problem, "what?", REPLY_RETYPE, "Type");
    problem.word_width = 16;
    assert_all_right(&problem, "635C", "0x635c", "63 5C", "0110 0011 0101 1100", "25436");
    problem_free(&problem);
}

static void assert_screened(const Problem *problem)
{
    const unsigned degree = problem->generator.degree;
    const uint64_t data =
        bits_read(&problem->data.bits, 0, (unsigned)problem->data.bits.length).low;
    const uint64_t divisor = UINT64_C(1) << degree | problem->generator.taps.low;
    const Reg crc = model_crc(&(Model){.generator = problem->generator}, &problem->data.bits);
    Bits longer = bits_extend(&problem->data.bits, reg_from(0), degree + 1);
    assert_reg_equal(problem_remainder(problem), crc);
    assert_int_not_equal(poly_remainder(&problem->data.bits, &problem->generator).low, crc.low);
    assert_int_not_equal(poly_remainder(&longer, &problem->generator).low, crc.low);
    const Reg integer = reg_truncate(reg_from((data << degree) % divisor), degree);
    assert_reg_equal(
        mistaken_crc(MISTAKE_INTEGER_DIVISION, &problem->data.bits, &problem->generator), integer);
    assert_int_not_equal(integer.low, crc.low);
    bits_free(&longer);
}

TEST(every_problem_is_screened_and_accepts_its_own_answer)
{
    ProblemSource source;
    problem_source_init(&source, &(ProblemShape){0}, 11);
    for (unsigned i = 0; i < 1500; i++) {
        Problem problem;
        assert_true(problem_source_draw(&source, (Topic)(i % TOPIC_COUNT), &problem));
        Question question = problem_question(&problem);
        assert_reply(&problem, text_str(&question.solution), REPLY_RIGHT, "");
        assert_int_equal(question.hints.count, 3);
        if (problem.topic == TOPIC_ENCODE || problem.topic == TOPIC_REGISTER) {
            assert_screened(&problem);
        }
        question_free(&question);
        problem_free(&problem);
    }
    problem_source_free(&source);
}

TEST(a_small_supply_runs_out_without_repeating)
{
    ProblemSource source;
    problem_source_init(&source, &(ProblemShape){.generator = generator_of("1001"), .bits = 4}, 1);
    unsigned seen = 0;
    for (Problem problem; problem_source_draw(&source, TOPIC_DETECT, &problem);
         problem_free(&problem)) {
        const unsigned bit = 1U << bits_read(&problem.data.bits, 0, 4).low;
        assert_false(seen & bit);
        seen |= bit;
    }
    assert_int_equal(seen, 0xFF00);
    problem_source_free(&source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encode_takes_any_spelling_and_names_mistakes),
        cmocka_unit_test(verify_needs_the_verdict_and_the_data),
        cmocka_unit_test(the_register_is_judged_clock_by_clock),
        cmocka_unit_test(exactly_the_undetected_errors_are_right),
        cmocka_unit_test(a_checksum_may_be_bits_hex_or_decimal),
        cmocka_unit_test(every_problem_is_screened_and_accepts_its_own_answer),
        cmocka_unit_test(a_small_supply_runs_out_without_repeating),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
