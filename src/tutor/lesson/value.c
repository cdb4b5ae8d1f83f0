#include "tutor/lesson/value.h"

#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/scan.h"
#include "notation/spell.h"

Value value_of_bits(const Bits *bits, ValueKind kind)
{
    Value value = {kind};
    if (kind == VALUE_POLYNOMIAL) {
        text_add_polynomial(&value.text, bits);
    } else {
        (kind == VALUE_HEX ? text_add_bits_hex : text_add_bits)(&value.text, bits);
    }
    return value;
}

Value value_of_number(uint64_t number)
{
    Value value = {VALUE_NUMBER};
    text_add(&value.text, spell_number(number).text);
    return value;
}

bool is_plain_bits(const char *text)
{
    return strpbrk(text, "01") && text[strspn(text, "01 _")] == '\0';
}

bool read_lesson_data(const char *text, Data *data, Fault *fault)
{
    Text spelling = {0};
    text_addf(&spelling, "%s%s", is_plain_bits(text) ? "bin:" : "",
              strcasecmp(text, "x") == 0 ? "x^1" : text);
    *data = (Data){0};
    bool read = data_read(text_str(&spelling), spelling.length, NULL, data, fault);
    text_free(&spelling);
    if (read && data->kind == DATA_TEXT && !strpbrk(text, ":\"'") && !strstr(text, "“")) {
        read = fault_say(fault, "This is not bits, hex or a polynomial, and text needs quotes.");
    } else if (read && (data->bits.length == 0 || data->bits.length > MAX_VALUE_BITS)) {
        read = fault_say(fault, "A value in a lesson has from 1 to %s bits.",
                         spell_number(MAX_VALUE_BITS).text);
    }
    if (!read) {
        data_free(data);
    }
    return read;
}

static bool take_number_word(Scan *scan, uint64_t *number)
{
    static const char *const words[] = {"zero",  "one",   "two",  "three", "four",   "five",  "six",
                                        "seven", "eight", "nine", "ten",   "eleven", "twelve"};
    for (*number = 0; *number < COUNT_OF(words); ++*number) {
        if (scan_take(scan, words[*number])) {
            return true;
        }
    }
    return false;
}

static bool take_grouped_digits(Scan *scan, uint64_t *number)
{
    bool sound = scan_take_number(scan, number);
    while (sound && scan_take(scan, ",")) {
        const size_t start = scan->at;
        uint64_t group = 0;
        sound = scan_take_number(scan, &group) && scan->at == start + 3 &&
                *number <= (UINT64_MAX - group) / 1000;
        *number = sound ? *number * 1000 + group : 0;
    }
    return sound;
}

bool read_lesson_number(const char *text, uint64_t *number, Fault *fault)
{
    Scan scan = {text, 0, strlen(text)};
    scan_trim(&scan);
    scan_take_last(&scan, ".");
    bool read = take_number_word(&scan, number) || take_grouped_digits(&scan, number);
    if (scan_skip_spaces(&scan)) {
        while (is_letter(scan_peek(&scan))) {
            scan_next(&scan);
        }
    }
    read = read && scan_done(&scan);
    return read || fault_say(fault, "A whole number is needed, such as 12.");
}

bool value_settle(Value *value, Fault *fault)
{
    const char *text = text_str(&value->text);
    if (value->kind != VALUE_WRITTEN) {
        return true;
    }
    if (!is_plain_bits(text) && text[strspn(text, "0123456789,")] == '\0') {
        uint64_t number = 0;
        value->kind = VALUE_NUMBER;
        return read_lesson_number(text, &number, fault);
    }
    Data data;
    if (!read_lesson_data(text, &data, fault)) {
        return false;
    }
    const ValueKind otherwise = data.kind == DATA_HEX ? VALUE_HEX : VALUE_BITS;
    value->kind = data.kind == DATA_POLYNOMIAL ? VALUE_POLYNOMIAL : otherwise;
    data_free(&data);
    return true;
}

static int order_of_bits(const Bits *a, const Bits *b)
{
    for (size_t place = MAX(a->length, b->length); place > 0; place--) {
        const bool in_a = place <= a->length && bits_get(a, a->length - place);
        const bool in_b = place <= b->length && bits_get(b, b->length - place);
        if (in_a != in_b) {
            return in_a ? 1 : -1;
        }
    }
    return 0;
}

bool values_compare(const Value *a, const Value *b, int *order, Fault *fault)
{
    if (a->kind == VALUE_NUMBER || b->kind == VALUE_NUMBER) {
        uint64_t first = 0;
        uint64_t second = 0;
        const bool read = read_lesson_number(text_str(&a->text), &first, fault) &&
                          read_lesson_number(text_str(&b->text), &second, fault);
        *order = (first > second) - (first < second);
        return read;
    }
    Data first = {0};
    Data second = {0};
    const bool read = read_lesson_data(text_str(&a->text), &first, fault) &&
                      read_lesson_data(text_str(&b->text), &second, fault);
    *order = order_of_bits(&first.bits, &second.bits);
    data_free(&first);
    data_free(&second);
    return read;
}
