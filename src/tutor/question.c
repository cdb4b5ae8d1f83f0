#include "tutor/question.h"

#include <string.h>
#include <strings.h>

#include "core/owned_bits.h"
#include "notation/data.h"
#include "notation/spell.h"

void question_add_hint(Question *question, const char *format, ...)
{
    if (question->hint_count < MAX_HINTS) {
        va_list values;
        va_start(values, format);
        text_vaddf(&question->hints[question->hint_count++], format, values);
        va_end(values);
    }
}

/* The bit `place` from the right, and 0 beyond the left end. */
static bool from_right(const Bits *bits, size_t place)
{
    return place < bits->length && bits_get(bits, bits->length - 1 - place);
}

/* The place from the right of the leftmost difference, or BITS_NONE for equal values. */
static size_t first_difference(const Bits *a, const Bits *b)
{
    for (size_t place = a->length > b->length ? a->length : b->length; place-- > 0;) {
        if (from_right(a, place) != from_right(b, place)) {
            return place;
        }
    }
    return BITS_NONE;
}

void question_add_mistake(Question *question, Bits answer, const char *format, ...)
{
    if (question->mistake_count == MAX_MISTAKES ||
        first_difference(&answer, &question->answer) == BITS_NONE) {
        bits_free(&answer);
        return;
    }
    Mistake *mistake = &question->mistakes[question->mistake_count++];
    mistake->answer = answer;
    va_list values;
    va_start(values, format);
    text_vaddf(&mistake->why, format, values);
    va_end(values);
}

void question_hint(const Question *question, size_t level, Text *hint)
{
    if (level < question->hint_count) {
        text_add(hint, text_str(&question->hints[level]));
        return;
    }
    text_add(hint, "The answer is ");
    (question->in_hex ? text_add_bits_hex : text_add_bits)(hint, &question->answer);
    text_add(hint, ".");
}

static bool read_as(const char *prefix, const char *typed, Bits *bits, Fault *fault)
{
    Text spelling = {0};
    text_addf(&spelling, "%s%s", prefix, typed);
    Data data = {0};
    Fault refusal = {0};
    const bool read = data_read(text_str(&spelling), spelling.length, NULL, &data, &refusal) &&
                      data.kind != DATA_TEXT && data.bits.length > 0;
    if (read) {
        *bits = bits_clone(&data.bits);
    } else if (fault && refusal.has_place) {
        fault_at(fault, refusal.place, "%s", text_str(&refusal.message));
    }
    data_free(&data);
    fault_free(&refusal);
    text_free(&spelling);
    return read;
}

/* Words and lone terms, which as data would be text or ambiguous. */
static bool read_word(const Question *question, const char *typed, Bits *bits)
{
    static const struct {
        const char *word;
        const char *digits;
        bool one_bit_only;
    } words[] = {{"yes", "1", true},  {"y", "1", true},     {"no", "0", true}, {"n", "0", true},
                 {"one", "1", false}, {"zero", "0", false}, {"x", "10", false}};
    typed += strspn(typed, " ");
    const size_t length = strcspn(typed, " .");
    for (size_t i = 0; i < sizeof words / sizeof words[0]; i++) {
        if (strlen(words[i].word) == length && strncasecmp(words[i].word, typed, length) == 0 &&
            typed[length + strspn(typed + length, " .")] == '\0' &&
            (!words[i].one_bit_only || question->answer.length == 1)) {
            *bits = bits_from_digits(words[i].digits);
            return true;
        }
    }
    return false;
}

/* The byte of the typed text that holds the bit `place` from the right, if it is all bits. */
static bool locate(const char *typed, size_t place, size_t *byte)
{
    if (typed[strspn(typed, "01 _,")] != '\0') {
        return false;
    }
    *byte = 0;
    for (size_t i = strlen(typed); i-- > 0;) {
        if ((typed[i] == '0' || typed[i] == '1') && place-- == 0) {
            *byte = i;
        }
    }
    return true;
}

/* A row that is typed as the terms on screen becomes its own bits. */
static void drop_low_powers(const Question *question, const char *typed, Bits *given)
{
    const size_t power = question->lowest_power;
    const bool in_terms = strpbrk(typed, "xX") && !strstr(typed, "0x") && !strstr(typed, "0X");
    if (in_terms && given->length > power &&
        bits_next_one(given, given->length - power) == BITS_NONE) {
        const Bits row = bits_slice(given, 0, given->length - power);
        bits_free(given);
        *given = row;
    }
}

static bool is_right(const Question *question, const char *typed, Bits *given)
{
    if (first_difference(given, &question->answer) != BITS_NONE) {
        drop_low_powers(question, typed, given);
    }
    return first_difference(given, &question->answer) == BITS_NONE;
}

static bool mark(const Question *question, const char *typed, const Bits *given, Fault *fault)
{
    const size_t place = first_difference(given, &question->answer);
    const size_t length = question->answer.length;
    const char *why = NULL;
    for (size_t i = question->mistake_count; i-- > 0;) {
        if (first_difference(given, &question->mistakes[i].answer) == BITS_NONE) {
            why = text_str(&question->mistakes[i].why);
        }
    }
    Phrase where = phrase("The answer has only %s.", spell_count(length, "bit").text);
    size_t byte = 0;
    const bool located = locate(typed, place, &byte);
    /* Leading zeros that were typed are counted, so that the number agrees with the caret. */
    const size_t counted = located && given->length > length ? given->length : length;
    if (located && place >= given->length) {
        where = phrase("That is too short: the answer has %s.", spell_count(length, "bit").text);
    } else if (place < length) {
        where = length == 1
                    ? phrase("%s", "")
                    : phrase("Bit %zu of %zu is the first wrong one.", counted - place, counted);
    }
    fault_say(fault, "Not quite. %s", why ? why : where.text);
    fault->has_place = located;
    fault->place = byte;
    return false;
}

bool question_judge(const Question *question, const char *typed, Fault *fault)
{
    /* The likeliest reading comes first; any that is right will do. */
    const char *const prefixes[] = {question->in_hex ? "hex:" : "bin:", "",
                                    question->in_hex ? "bin:" : "hex:"};
    Bits likeliest = {0};
    bool right = read_word(question, typed, &likeliest) && is_right(question, typed, &likeliest);
    const bool only_bits = typed[strspn(typed, "01 _,")] == '\0' && !question->in_hex;
    for (size_t i = 0; i < (only_bits ? 2 : 3) && !right; i++) {
        Bits given = {0};
        if (read_as(prefixes[i], typed, &given, NULL)) {
            right = is_right(question, typed, &given);
            likeliest = likeliest.bytes || (i == 2 && !right) ? likeliest : bits_clone(&given);
        }
        bits_free(&given);
    }
    if (!right && likeliest.bytes) {
        mark(question, typed, &likeliest, fault);
    } else if (!right && !read_as("", typed, &likeliest, fault) && !fault->has_place) {
        fault_say(fault, "Type the answer %s.",
                  question->in_hex ? "in hex, such as 0x1F" : "in bits, such as 101");
    }
    bits_free(&likeliest);
    return right;
}

void question_free(Question *question)
{
    text_free(&question->asking);
    bits_free(&question->answer);
    for (size_t i = 0; i < question->hint_count; i++) {
        text_free(&question->hints[i]);
    }
    for (size_t i = 0; i < question->mistake_count; i++) {
        bits_free(&question->mistakes[i].answer);
        text_free(&question->mistakes[i].why);
    }
    *question = (Question){0};
}
