#include "tutor/problems/typed.h"

#include <ctype.h>
#include <string.h>

#include "base/phrase.h"
#include "core/owned_bits.h"
#include "notation/data.h"

static const char punctuation[] = " \t\r\n,;:=.!$";

/* The length of the word or the label, such as R(x), that starts here; 0 within a number. */
static size_t word_at(const char *text, size_t at)
{
    size_t length = 0;
    while (isalpha((unsigned char)text[at + length])) {
        length++;
    }
    const char *after = text + at + length;
    if (length == 0 || (at > 0 && !strchr(punctuation, text[at - 1]))) {
        return 0;
    }
    if (strncmp(after, "(x)", 3) == 0 || strncmp(after, "(X)", 3) == 0) {
        return length + 3;
    }
    const bool in_a_sum = after[strspn(after, " ")] == '+' || (at > 1 && text[at - 2] == '+');
    const bool variable = length == 1 && (tolower((unsigned char)text[at]) == 'x' || in_a_sum);
    const bool prefix = *after == ':' && length == 3 && strncmp(text + at, "hex", 3) == 0;
    return !variable && !prefix && (*after == '\0' || strchr(punctuation, *after)) ? length : 0;
}

static bool read_notation(const char *text, TypedNumber *number)
{
    Data data = {0};
    Fault fault = {0};
    /* A lone term, such as x or x2, is a polynomial here, where it cannot be text. */
    const bool term =
        tolower((unsigned char)*text) == 'x' && !text[1 + strspn(text + 1, "0123456789")];
    const Phrase power = phrase("x^%.8s", text[1] ? text + 1 : "1");
    const char *spelling = term ? power.text : text;
    const bool read = data_read(spelling, strlen(spelling), NULL, &data, &fault);
    const bool numeric = read && data.kind != DATA_TEXT;
    if (numeric) {
        *number = (TypedNumber){bits_clone(&data.bits), data.kind == DATA_BITS};
    }
    data_free(&data);
    fault_free(&fault);
    return numeric;
}

static bool read_number(const char *text, TypedNumber *number)
{
    if (text[strspn(text, "01 _")] != '\0') {
        return read_notation(text, number);
    }
    Text digits = {0};
    for (const char *at = text; *at; at++) {
        text_add_bytes(&digits, at, *at == '0' || *at == '1');
    }
    *number = (TypedNumber){bits_from_digits(text_str(&digits)), true};
    text_free(&digits);
    return true;
}

/* Reads what has gathered between two words, and empties it. */
static bool take_number(Typed *typed, Text *piece, Text *feedback)
{
    while (piece->length > 0 && strchr(punctuation, piece->chars[piece->length - 1])) {
        text_cut(piece, piece->length - 1);
    }
    const char *text = text_str(piece) + strspn(text_str(piece), punctuation);
    const bool empty = *text == '\0';
    const bool read = empty || (typed->count < MOST_TYPED_NUMBERS &&
                                read_number(text, &typed->numbers[typed->count]));
    typed->count += read && !empty;
    if (!read) {
        text_add(feedback, "That cannot be read. Type bits such as 0110, or a polynomial such as "
                           "x^2 + x.");
    }
    text_cut(piece, 0);
    return read;
}

/* "101, 10110101" is two numbers, but "1, 0, 1" is one. */
static bool comma_parts(const char *text, size_t at)
{
    const bool after_group =
        at >= 2 && isalnum((unsigned char)text[at - 1]) && isalnum((unsigned char)text[at - 2]);
    return text[at] == ';' || text[at] == '=' || (text[at] == ',' && after_group);
}

bool typed_read(const char *text, Typed *typed, Text *feedback)
{
    *typed = (Typed){0};
    text_add(&typed->words, " ");
    Text piece = {0};
    bool read = true;
    for (size_t at = 0; read && text[at];) {
        const size_t length = word_at(text, at);
        if (length > 0 || comma_parts(text, at)) {
            read = take_number(typed, &piece, feedback);
        }
        for (size_t i = 0; i < length; i++) {
            text_add_char(&typed->words, (char)tolower((unsigned char)text[at++]));
        }
        text_add_char(length > 0 ? &typed->words : &piece, (char)(length > 0 ? ' ' : text[at++]));
    }
    read = read && take_number(typed, &piece, feedback);
    text_free(&piece);
    return read;
}

bool typed_says(const Typed *typed, const char *words)
{
    while (*words) {
        const int length = (int)strcspn(words, " ");
        if (strstr(text_str(&typed->words), phrase(" %.*s ", length, words).text)) {
            return true;
        }
        words += length + (words[length] == ' ');
    }
    return false;
}

bool typed_number_is(const TypedNumber *number, const Bits *bits)
{
    return number->sized ? bits_equal(&number->bits, bits) : bits_same_value(&number->bits, bits);
}

bool typed_number_is_reg(const TypedNumber *number, Reg value, unsigned width)
{
    Bits bits = bits_from_reg(value, width);
    const bool same = typed_number_is(number, &bits);
    bits_free(&bits);
    return same;
}

void typed_free(Typed *typed)
{
    for (size_t i = 0; i < typed->count; i++) {
        bits_free(&typed->numbers[i].bits);
    }
    text_free(&typed->words);
}
