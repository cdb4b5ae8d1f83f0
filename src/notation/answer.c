#include "notation/answer.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/choices.h"
#include "core/owned_bits.h"
#include "notation/chance.h"

#define PUNCTUATION " \t\r\n,;:=.!?$"

typedef struct {
    AnswerForm form;
    const Bits *right;
    Answer *answer;
    Fault *fault;
} AnswerReader;

/* The digits as data of one base, such as "hex:".  No bits if they are not that. */
static Bits read_in_base(const char *base, const char *digits)
{
    Text spelling = {0};
    Data data = {0};
    Fault ignored = {0};
    text_addf(&spelling, "%s%s", base, digits);
    data_read(text_str(&spelling), spelling.length, NULL, &data, &ignored);
    text_free(&spelling);
    fault_free(&ignored);
    return data_take_bits(&data);
}

static Bits read_decimal(const char *digits)
{
    Scan scan = {digits, 0, strlen(digits)};
    uint64_t number = 0;
    scan_take(&scan, "dec:");
    return scan_take_grouped(&scan, &number) && scan_done(&scan)
               ? bits_from_reg(reg_from(number), MAX(reg_length(reg_from(number)), 1))
               : (Bits){0};
}

/* Takes the bits over, as the number's reading if it has none and they are `likely`, or if only
 * they are right. */
static void consider(const AnswerReader *reader, TypedNumber *number, Bits bits, ValueKind spelling,
                     bool likely)
{
    const bool settled = number->bits.length > 0 && bits_same_value(&number->bits, reader->right);
    if (bits.length > 0 && !settled &&
        (bits_same_value(&bits, reader->right) || (likely && number->bits.length == 0))) {
        bits_free(&number->bits);
        number->bits = bits;
        number->spelling = spelling;
    } else {
        bits_free(&bits);
    }
}

static void read_zeros_and_ones(const AnswerReader *reader, const char *text, TypedNumber *number)
{
    const size_t length = reader->right->length;
    Bits bits = read_in_base("bin:", text);
    bits_reverse_if(&bits, reader->form.low_first);
    const bool few = bits.length < length;
    if (reader->form.kind == VALUE_HEX || (reader->form.is_word && few)) {
        const bool likely =
            reader->form.kind == VALUE_HEX && few && bits.length <= (length + 3) / 4 + 2;
        consider(reader, number, read_in_base("hex:", text), VALUE_HEX, likely);
    }
    consider(reader, number, bits, VALUE_BITS, true);
    if (reader->form.is_word && few) {
        consider(reader, number, read_decimal(text), VALUE_NUMBER, false);
    }
}

static void read_notation(const AnswerReader *reader, const char *text, TypedNumber *number)
{
    /* A lone term, such as x or x2, is a polynomial here, where it cannot be text. */
    const bool term =
        lower_case((uint8_t)*text) == 'x' && !text[1 + strspn(text + 1, "0123456789")];
    const Phrase power = phrase("x^%.8s", text[1] ? text + 1 : "1");
    const char *spelling = term ? power.text : text;
    const bool marked = lower_case((uint8_t)text[strlen(text) - 1]) == 'h';
    Bits hex =
        read_in_base("hex:", marked ? phrase("%.*s", (int)strlen(text) - 1, text).text : text);
    Bits decimal = read_decimal(text);
    const bool hex_fits = bits_significant(&hex) <= reader->right->length;
    const bool decimal_fits = decimal.length > 0 && decimal.length <= reader->right->length;
    const bool hex_wanted = reader->form.kind == VALUE_HEX && (hex_fits || !decimal_fits);

    Data data = {0};
    Fault refusal = {0};
    data_read(spelling, strlen(spelling), NULL, &data, &refusal);
    data_take_order(&data, reader->form.low_first);
    if ((data.kind != DATA_TEXT || strpbrk(text, ":\"'") || strstr(text, "“"))) {
        consider(reader, number, bits_clone(&data.bits), spelling_of(&data),
                 !hex_wanted || hex.length == 0 || data.kind == DATA_BITS);
    }
    consider(reader, number, hex, VALUE_HEX, hex_wanted || hex_fits);
    consider(reader, number, decimal, VALUE_NUMBER, decimal_fits);
    if (number->bits.length == 0 && refusal.has_place) {
        fault_at(reader->fault, number->place.at + refusal.place, "%s", text_str(&refusal.message));
    }
    data_free(&data);
    fault_free(&refusal);
}

/* Reads what stands between two words. */
static bool take_number(const AnswerReader *reader, Scan place)
{
    while (scan_take_any(&place, U"" PUNCTUATION) || scan_take_last_any(&place, U"" PUNCTUATION)) {
    }
    if (scan_done(&place) || reader->answer->count == MOST_TYPED_NUMBERS) {
        return scan_done(&place);
    }
    Text text = {0};
    for (size_t at = place.at; at < place.end; at++) {
        text_add_char(
            &text,
            (char)(reader->form.is_list && strchr(",;->", place.text[at]) ? ' ' : place.text[at]));
    }
    TypedNumber *number = &reader->answer->numbers[reader->answer->count++];
    number->place = place;
    if (reader->form.kind == VALUE_NUMBER) {
        consider(reader, number, read_decimal(text.chars), VALUE_NUMBER, true);
    } else if (strspn(text.chars, "01 _") == text.length) {
        read_zeros_and_ones(reader, text.chars, number);
    } else {
        read_notation(reader, text.chars, number);
    }
    text_free(&text);
    return number->bits.length > 0;
}

/* Letters such as "BEEF" or "Bh" are digits where hex is likely, and at the very end. */
static bool is_hex_word(const AnswerForm *form, const char *word, size_t length)
{
    const char *next = word + length + strspn(word + length, " ");
    const bool likely =
        form->kind == VALUE_HEX || form->is_word || !next[strspn(next, PUNCTUATION)];
    const bool marked = length > 1 && lower_case((uint8_t)word[length - 1]) == 'h';
    return likely && !form->says_words && form->kind != VALUE_NUMBER && *next != '=' &&
           *next != ':' && strspn(word, "abcdefABCDEF") == length - marked;
}

/* The length of the word or the label, such as R(x), that starts here; 0 within a number. */
static size_t word_at(const AnswerForm *form, const char *text, size_t at)
{
    size_t length = 0;
    while (isalpha((unsigned char)text[at + length])) {
        length++;
    }
    const char *after = text + at + length;
    if (length == 0 || (at > 0 && !strchr(PUNCTUATION, text[at - 1]))) {
        return 0;
    }
    if (strncasecmp(after, "(x)", 3) == 0) {
        return length + 3;
    }
    const bool in_a_sum = after[strspn(after, " ")] == '+' || (at > 1 && text[at - 2] == '+');
    const bool variable = length == 1 && (lower_case((uint8_t)text[at]) == 'x' || in_a_sum);
    const bool prefix =
        *after == ':' && choice_find_part("hex|bin|dec", text + at, length) != NO_CHOICE;
    return !variable && !prefix && !is_hex_word(form, text + at, length) &&
                   strchr(PUNCTUATION, *after)
               ? length
               : 0;
}

/* "101, 10110101" is two numbers, but "1, 0, 1" is one. */
static bool parts_numbers(const AnswerForm *form, const char *text, size_t at)
{
    if (form->kind == VALUE_NUMBER) {
        return form->is_list && strchr(" ,;", text[at]);
    }
    const bool after_group =
        at >= 2 && isalnum((unsigned char)text[at - 1]) && isalnum((unsigned char)text[at - 2]);
    const bool parts = text[at] == ';' || text[at] == '=' || (text[at] == ',' && after_group);
    return parts && !form->is_list && form->kind != VALUE_HEX && !strpbrk(text, "[{");
}

/* "three", or "yes" for one bit, as the only word or before a unit. */
static void take_number_word(const AnswerReader *reader)
{
    const char *word = reader->answer->words.chars + 1;
    const size_t length = strcspn(word, " ");
    unsigned value = choice_find_part(NUMBER_WORDS, word, length);
    const unsigned yes_or_no = choice_find("no |yes |n |y ", word);
    if (yes_or_no != NO_CHOICE && reader->right->length == 1 && reader->form.kind != VALUE_NUMBER) {
        value = yes_or_no % 2;
    }
    if (value != NO_CHOICE) {
        reader->answer->numbers[reader->answer->count++] =
            (TypedNumber){read_decimal(spell_number(value).text), VALUE_NUMBER};
    }
}

/* Quoted text, and a list of bytes that is the right answer, are not cut at words or commas. */
static bool is_one_piece(const AnswerReader *reader, const char *typed)
{
    Bits bits = read_in_base("", typed);
    bits_reverse_if(&bits, reader->form.low_first);
    const bool listed =
        strchr(typed, ',') && bits.length > 0 && bits_same_value(&bits, reader->right);
    bits_free(&bits);
    return (listed && reader->form.kind != VALUE_NUMBER && !reader->form.says_words) ||
           strchr(typed, '"') || strstr(typed, "“") || strstr(typed, "text:");
}

bool answer_read(const char *typed, AnswerForm form, const Bits *right, Answer *answer,
                 Fault *fault)
{
    const AnswerReader reader = {form, right, answer, fault};
    const bool whole = is_one_piece(&reader, typed);
    *answer = (Answer){0};
    text_add(&answer->words, " ");
    if (form.is_chance) {
        answer->numbers[0] = (TypedNumber){chance_read(typed), VALUE_NUMBER};
        answer->count = answer->numbers[0].bits.length > 0;
        return answer->count > 0;
    }
    size_t start = 0;
    for (size_t at = 0; typed[at] && !whole; at++) {
        const size_t length = word_at(&form, typed, at);
        if (length > 0 || parts_numbers(&form, typed, at)) {
            if (!take_number(&reader, (Scan){typed, start, at})) {
                return false;
            }
            for (start = at; start < at + length; start++) {
                text_add_char(&answer->words, (char)lower_case((uint8_t)typed[start]));
            }
            text_add(&answer->words, " ");
            at += length - (length > 0);
        }
    }
    const bool read = take_number(&reader, (Scan){typed, start, strlen(typed)});
    if (answer->count == 0 && !form.says_words) {
        take_number_word(&reader);
    }
    /* These would change what the number says. */
    return read &&
           (form.says_words ||
            !answer_says(answer, "not|than|over|under|minus|hundred|thousand|million|billion"));
}

bool answer_says(const Answer *answer, const char *words)
{
    bool found = false;
    for (unsigned i = 0; !found && *choice_name(words, i).text; i++) {
        found = strstr(text_str(&answer->words), phrase(" %s ", choice_name(words, i).text).text) !=
                NULL;
    }
    return found;
}

bool typed_number_is(const TypedNumber *number, const Bits *bits)
{
    return (number->spelling == VALUE_BITS ? bits_equal : bits_same_value)(&number->bits, bits);
}

void answer_free(Answer *answer)
{
    for (size_t i = 0; i < answer->count; i++) {
        bits_free(&answer->numbers[i].bits);
    }
    text_free(&answer->words);
}
