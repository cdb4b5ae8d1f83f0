#include "notation/value.h"
#include "support/testing.h"

static void expect(const char *typed, unsigned width, uint64_t right)
{
    Reg value = {0};
    Fault fault = {0};
    assert_true(value_read(typed, width, &value, &fault));
    assert_reg_equal(value, reg_from(right));
}

TEST(zeros_and_ones_are_bits_and_the_rest_is_hex)
{
    expect("101", 3, 5);
    expect("11", 3, 3);
    expect("CRC = 0101.", 3, 5);
    expect("0x101", 16, 0x101);
    expect("1021", 16, 0x1021);
    expect("c5 cd", 16, 0xC5CD);
    expect("00000011", 8, 3);
    expect("0b11", 8, 3);
    expect("x^2+1", 3, 5);
    expect("0001", 16, 1); /* both readings agree */
}

TEST(a_value_that_could_be_either_is_refused)
{
    Reg value;
    Fault fault = {0};
    assert_false(value_read("1001", 16, &value, &fault));
    expect(text_str(&fault.choices[0].spelling), 16, 0x1001);
    expect(text_str(&fault.choices[1].spelling), 16, 9);
    fault_free(&fault);
}

TEST(only_a_wrong_answer_may_be_too_long)
{
    Reg value;
    TypedValue any;
    Fault fault = {0};
    assert_true(value_read_any("011001", 3, &any, &fault));
    assert_bits(&any.bits, "011001");
    typed_value_free(&any);
    assert_false(value_read("011001", 3, &value, &fault));
    assert_contains(text_str(&fault.message), "3 bits");
    fault_free(&fault);
    assert_false(value_read("", 3, &value, &fault));
    fault_free(&fault);
}

TEST(decimal_is_read_where_it_is_said_or_where_hex_cannot_fit)
{
    static const char *const spellings[] = {
        "2793719750",  "dec:2793719750", "Decimal: 2793719750", "CRC = 2,793,719,750",
        "2793719750L", "-1501247546",    "dec:−1501247546",     "-0x597B383A"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        expect(spellings[i], 32, 0xA684C7C6);
    }
    expect("85", 8, 0x85);
    expect("133", 8, 133);
    expect("dec:101", 8, 101);
    expect("-1", 16, 0xFFFF);
    expect("-128", 8, 0x80);
    expect("18446744073709551615", 64, UINT64_MAX);
    static const char *const refused[] = {"-129", "dec:256", "dec:12a", "dec:", "-", "999"};
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        Reg value;
        Fault fault = {0};
        assert_false(value_read(refused[i], 8, &value, &fault));
        fault_free(&fault);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(zeros_and_ones_are_bits_and_the_rest_is_hex),
        cmocka_unit_test(a_value_that_could_be_either_is_refused),
        cmocka_unit_test(only_a_wrong_answer_may_be_too_long),
        cmocka_unit_test(decimal_is_read_where_it_is_said_or_where_hex_cannot_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
