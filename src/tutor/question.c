#include "tutor/question.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/memory.h"
#include "core/owned_bits.h"
#include "notation/spell.h"

void question_add_hint(Question *question, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_vaddf(text_list_add(&question->hints), format, values);
    va_end(values);
}

void question_add_worded_mistake(Question *question, Bits answer, Mistake mistake, const char *why)
{
    if (bits_same_value(&answer, &question->answer)) {
        bits_free(&answer);
        return;
    }
    question->wrong_answers = grow_array(question->wrong_answers, question->wrong_count,
                                         &question->wrong_capacity, sizeof(WrongAnswer));
    WrongAnswer *wrong = &question->wrong_answers[question->wrong_count++];
    *wrong = (WrongAnswer){answer, .mistake = mistake};
    text_add(&wrong->why, why);
}

void question_add_wrong(Question *question, Bits answer, const char *why)
{
    question_add_worded_mistake(question, answer, MISTAKE_NONE, why);
}

void question_add_mistake(Question *question, Bits answer, Mistake mistake)
{
    question_add_worded_mistake(question, answer, mistake, mistake_catalogue[mistake].guess);
}

void question_hint(const Question *question, size_t level, Text *hint)
{
    if (level < question->hints.count) {
        text_addf(hint, "Hint %zu of %zu: %s", level + 1, question->hints.count,
                  text_str(&question->hints.items[level]));
        return;
    }
    text_addf(hint, "%s answer is %s", question->one_of_many ? "One" : "The",
              text_str(&question->solution));
    if (question->solution.length == 0 && question->form.kind == VALUE_HEX) {
        text_add_bits_hex(hint, &question->answer);
    } else if (question->solution.length == 0) {
        text_add_noted(hint, &question->answer, (Notation){question->form.low_first});
    }
    text_add(hint, ".");
}

const char *question_spelling(const Question *question)
{
    static const char *const spellings[] = {"in bits", "in bits", "in hex", "as a polynomial",
                                            "as a whole number"};
    return spellings[question->form.kind];
}

Reply reply_with(Reply reply, Fault *fault, const char *format, ...)
{
    text_cut(&fault->message, 0);
    text_add(&fault->message, reply == REPLY_WRONG ? WRONG_REPLY_START : "");
    va_list values;
    va_start(values, format);
    text_vaddf(&fault->message, format, values);
    va_end(values);
    return reply;
}

/* Puts the caret under the bit of this power, if the number is nothing but bits. */
static bool mark_bit(const TypedNumber *number, size_t power, Fault *fault)
{
    const Scan *place = &number->place;
    fault->has_place = number->spelling == VALUE_BITS &&
                       place->at + strspn(place->text + place->at, "01 _,") >= place->end;
    fault->place = place->at;
    for (size_t at = place->end; fault->has_place && at-- > place->at;) {
        if ((place->text[at] == '0' || place->text[at] == '1') && power-- == 0) {
            fault->place = at;
        }
    }
    return fault->has_place;
}

static Reply mark_first_difference(const Bits *answer, const TypedNumber *number, Fault *fault)
{
    const size_t power = bits_first_difference(&number->bits, answer);
    const Phrase length = spell_count(answer->length, "bit");
    const bool marked = mark_bit(number, power, fault);
    if (marked && power >= number->bits.length) {
        return reply_with(REPLY_WRONG, fault, "That is too short: the answer has %s.", length.text);
    }
    if (power >= answer->length) {
        return reply_with(REPLY_WRONG, fault, "The answer has only %s.", length.text);
    }
    /* Leading zeros that were typed are counted, so that the number agrees with the caret. */
    const size_t counted = marked ? MAX(number->bits.length, answer->length) : answer->length;
    return reply_with(
        REPLY_WRONG, fault, "%s",
        answer->length == 1
            ? ""
            : phrase("Bit %zu of %zu is the first wrong one.", counted - power, counted).text);
}

/* Bits that run from the lowest power are compared as they are written. */
static Reply mark_lowest_difference(const Bits *answer, const TypedNumber *number, Fault *fault)
{
    if (number->spelling != VALUE_BITS || number->bits.length != answer->length) {
        return number->spelling == VALUE_BITS
                   ? reply_with(REPLY_WRONG, fault, "The answer has %s.",
                                spell_count(answer->length, "bit").text)
                   : reply_with(REPLY_WRONG, fault, "Check the term %s.",
                                spell_term(bits_first_difference(&number->bits, answer)).text);
    }
    Bits written = bits_reversed(answer);
    TypedNumber typed = {bits_reversed(&number->bits), VALUE_BITS, number->place};
    const Reply reply = mark_first_difference(&written, &typed, fault);
    bits_free(&written);
    bits_free(&typed.bits);
    return reply;
}

/* A row that is typed as the terms on screen becomes its own bits. */
static void drop_low_powers(const Question *question, TypedNumber *number)
{
    const size_t kept = number->bits.length - MIN(number->bits.length, question->lowest_power);
    if (number->spelling == VALUE_POLYNOMIAL && kept > 0 &&
        bits_next_one(&number->bits, kept) == BITS_NONE &&
        !bits_same_value(&number->bits, &question->answer)) {
        number->bits.length = kept;
    }
}

static Reply compare(const Question *question, const Answer *answer, Fault *fault)
{
    for (const TypedNumber *number = answer->numbers; number < answer->numbers + answer->count;
         number++) {
        if (!bits_same_value(&number->bits, &question->answer)) {
            return question->advice
                       ? reply_with(REPLY_WRONG, fault, "%s", question->advice)
                       : (question->form.low_first
                              ? mark_lowest_difference
                              : mark_first_difference)(&question->answer, number, fault);
        }
    }
    return REPLY_RIGHT;
}

static Reply check_spelling(const Question *question, const TypedNumber *number, Fault *fault)
{
    const ValueKind kind = question->form.kind;
    if (number->spelling != kind && !(kind == VALUE_POLYNOMIAL && number->bits.length == 1)) {
        return reply_with(REPLY_RETYPE, fault, "That is the right value. Now write it %s.",
                          question_spelling(question));
    }
    if (kind == VALUE_BITS && !question->one_of_many &&
        number->bits.length != question->answer.length) {
        return reply_with(REPLY_RETYPE, fault, "Nearly. %s count here: write exactly %s.",
                          question->form.low_first ? "Zeros at the end" : "Leading zeros",
                          spell_count(question->answer.length, "bit").text);
    }
    return REPLY_RIGHT;
}

/* NULL if none of the numbers is a known wrong answer. */
static const WrongAnswer *find_wrong(const Question *question, const Answer *answer)
{
    for (const TypedNumber *given = answer->numbers; given < answer->numbers + answer->count;
         given++) {
        for (size_t i = 0; i < question->wrong_count; i++) {
            const Bits *wrong = &question->wrong_answers[i].answer;
            if (question->length_counts ? typed_number_is(given, wrong)
                                        : bits_same_value(&given->bits, wrong)) {
                return &question->wrong_answers[i];
            }
        }
    }
    return NULL;
}

Mistake question_mistake(const Question *question, const char *typed)
{
    Answer answer;
    Fault ignored = {0};
    const bool read = answer_read(typed, question->form, &question->answer, &answer, &ignored);
    const WrongAnswer *wrong = read ? find_wrong(question, &answer) : NULL;
    answer_free(&answer);
    fault_free(&ignored);
    return wrong ? wrong->mistake : MISTAKE_NONE;
}

static Reply judge_answer(const Question *question, Answer *answer, Fault *fault)
{
    for (size_t i = 0; i < answer->count; i++) {
        drop_low_powers(question, &answer->numbers[i]);
    }
    const Reply reply = (question->judge ? question->judge : compare)(question, answer, fault);
    const WrongAnswer *wrong = reply == REPLY_WRONG ? find_wrong(question, answer) : NULL;
    if (wrong) {
        reply_with(REPLY_WRONG, fault, "%s", text_str(&wrong->why));
    }
    return reply == REPLY_RIGHT && question->spelling_counts
               ? check_spelling(question, &answer->numbers[0], fault)
               : reply;
}

/* By its number, or by its very words. */
static Reply judge_choice(const Question *question, const char *typed, Fault *fault)
{
    const TextList *choices = &question->choices;
    const char *start = typed + strspn(typed, " (");
    const bool one_digit = start[0] != '\0' && start[1 + strspn(start + 1, " .)")] == '\0';
    size_t choice = one_digit ? (size_t)(start[0] - '1') : SIZE_MAX;
    for (size_t i = 0; i < choices->count && choice >= choices->count; i++) {
        choice = strcasecmp(typed, text_str(&choices->items[i])) == 0 ? i : choice;
    }
    if (choice >= choices->count) {
        return reply_with(REPLY_RETYPE, fault, "Type a number from 1 to %zu.", choices->count);
    }
    Answer answer = {{{bits_from_reg(reg_from(choice + 1), 64), VALUE_NUMBER}}, 1};
    const Reply reply = judge_answer(question, &answer, fault);
    answer_free(&answer);
    return reply;
}

Reply question_judge(const Question *question, const char *typed, Fault *fault)
{
    if (question->choices.count > 0) {
        return judge_choice(question, typed, fault);
    }
    Answer answer;
    Reply reply = REPLY_RETYPE;
    const bool read = answer_read(typed, question->form, &question->answer, &answer, fault);
    if (read && (answer.count > 0 || question->form.says_words)) {
        reply = judge_answer(question, &answer, fault);
    } else if (!fault->has_place) {
        fault_say(fault, "%sType %s.", read ? "" : UNREAD_REPLY_START,
                  question->wanted ? question->wanted
                                   : phrase("the answer %s", question_spelling(question)).text);
    }
    answer_free(&answer);
    return reply;
}

void question_free(Question *question)
{
    for (size_t i = 0; i < question->wrong_count; i++) {
        bits_free(&question->wrong_answers[i].answer);
        text_free(&question->wrong_answers[i].why);
    }
    free(question->wrong_answers);
    text_free(&question->asking);
    text_list_free(&question->choices);
    text_list_free(&question->hints);
    text_free(&question->solution);
    text_free(&question->explanation);
    bits_free(&question->answer);
    bits_free(&question->division.bits);
    *question = (Question){0};
}
