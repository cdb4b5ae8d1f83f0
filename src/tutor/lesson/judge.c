#include <string.h>
#include <strings.h>

#include "base/phrase.h"
#include "tutor/lesson/quiz.h"
#include "tutor/question.h"

/* By its number, or by its very words. */
static bool judge_choice(const Quiz *quiz, const char *typed, Fault *fault)
{
    const Remarks *choices = &quiz->choices;
    const char *start = typed + strspn(typed, " (");
    const bool one_digit = start[0] != '\0' && start[1 + strspn(start + 1, " .)")] == '\0';
    size_t choice = one_digit ? (size_t)(start[0] - '1') : SIZE_MAX;
    for (size_t i = 0; i < choices->count && choice >= choices->count; i++) {
        choice = strcasecmp(typed, choices->items[i].subject) == 0 ? i : choice;
    }
    if (choice >= choices->count) {
        return fault_say(fault, "Type a number from 1 to %zu.", choices->count);
    }
    return choices->items[choice].subject == quiz_solution(quiz) ||
           fault_say(fault, "Not quite. %s", choices->items[choice].reply);
}

/* Where hex is wanted, bare digits are hex, unless there are too many for anything but bits. */
static bool read_typed_bits(const Quiz *quiz, const char *typed, Data *data, Fault *fault)
{
    Text hex = {0};
    Fault ignored = {0};
    text_addf(&hex, "hex:%s", typed);
    const bool hex_wanted = quiz->answer.kind == VALUE_HEX &&
                            (!is_plain_bits(typed) || strlen(typed) <= quiz->answer.text.length);
    const bool read = (hex_wanted && read_lesson_data(text_str(&hex), data, &ignored)) ||
                      read_lesson_data(typed, data, fault);
    text_free(&hex);
    fault_free(&ignored);
    return read;
}

/* The value in one standard spelling, and the kind of spelling that was typed. */
static bool read_typed(const Quiz *quiz, const char *typed, Value *value, ValueKind *spelling,
                       Fault *fault)
{
    if (quiz->answer.kind == VALUE_NUMBER) {
        uint64_t number = 0;
        const bool read = read_lesson_number(typed, &number, fault);
        *value = value_of_number(number);
        *spelling = VALUE_NUMBER;
        return read;
    }
    Data data = {0};
    if (!read_typed_bits(quiz, typed, &data, fault)) {
        return false;
    }
    *value = value_of_bits(&data.bits, VALUE_BITS);
    const ValueKind otherwise = data.kind == DATA_HEX ? VALUE_HEX : VALUE_BITS;
    *spelling = data.kind == DATA_POLYNOMIAL ? VALUE_POLYNOMIAL : otherwise;
    data_free(&data);
    return true;
}

static bool same_value(const Value *a, const Value *b)
{
    Fault ignored = {0};
    int order = 0;
    const bool same = values_compare(a, b, &order, &ignored) && order == 0;
    fault_free(&ignored);
    return same;
}

/* The formula's value if it holds, and otherwise no text. */
static Value evaluate(const char *formula, const Value *answer)
{
    Calculator calculator = {answer};
    Value value;
    Fault ignored = {0};
    formula_evaluate(&calculator, formula, &value, &ignored);
    fault_free(&ignored);
    return value;
}

static void name_slip(const Quiz *quiz, const Value *given, Fault *fault)
{
    for (size_t i = quiz->slips.count; i-- > 0;) {
        Value slip = evaluate(quiz->slips.items[i].subject, NULL);
        slip.kind = given->kind;
        if (same_value(&slip, given)) {
            text_cut(&fault->message, 0);
            text_addf(&fault->message, "Not quite. %s", quiz->slips.items[i].reply);
        }
        text_free(&slip.text);
    }
}

static bool meets_requirements(const Quiz *quiz, const Value *given, Fault *fault)
{
    for (size_t i = 0; i < quiz->requirements.count; i++) {
        Value outcome = evaluate(quiz->requirements.items[i].subject, given);
        const bool met = outcome.text.length > 0;
        text_free(&outcome.text);
        if (!met) {
            return fault_say(fault, "Not quite. %s", quiz->requirements.items[i].reply);
        }
    }
    return true;
}

/* As "your turn" does it: any spelling will do, and the first wrong bit is marked. */
static bool judge_bits(const Quiz *quiz, const char *typed, Fault *fault)
{
    Data answer = {0};
    if (!read_lesson_data(text_str(&quiz->answer.text), &answer, fault)) {
        return false;
    }
    const Question question = {.answer = answer.bits, .in_hex = quiz->answer.kind == VALUE_HEX};
    const bool right = question_judge(&question, typed, fault);
    data_free(&answer);
    return right;
}

static bool check_spelling(const Quiz *quiz, const Value *given, ValueKind spelling, Fault *fault)
{
    static const char *const wanted[] = {"", "in bits", "in hex", "as a polynomial", "as a number"};
    const Value *answer = &quiz->answer;
    const bool constant = given->text.length == 1 && answer->kind == VALUE_POLYNOMIAL;
    if (spelling != answer->kind && !constant) {
        return fault_say(fault, "That is the right value. Now write it %s.", wanted[answer->kind]);
    }
    return answer->kind != VALUE_BITS || quiz->requirements.count > 0 ||
           given->text.length == answer->text.length ||
           fault_say(fault, "Nearly. Leading zeros count here: write exactly %s.",
                     spell_count(answer->text.length, "bit").text);
}

static bool judge_value(const Quiz *quiz, const char *typed, Fault *fault)
{
    const bool marks_bits = quiz->answer.kind != VALUE_NUMBER && quiz->requirements.count == 0;
    Value given = {0};
    ValueKind spelling = VALUE_WRITTEN;
    Fault ignored = {0};
    const bool read = read_typed(quiz, typed, &given, &spelling, marks_bits ? &ignored : fault);
    fault->has_place = false; /* it was a place in the text as it was respelled */
    bool right = false;
    if (marks_bits) {
        right = judge_bits(quiz, typed, fault);
    } else if (read && quiz->requirements.count > 0) {
        right = meets_requirements(quiz, &given, fault);
    } else if (read) {
        right = same_value(&given, &quiz->answer) ||
                fault_say(fault, "Not quite. Try again, or press ? for a hint.");
    }
    if (read && !right) {
        name_slip(quiz, &given, fault);
    }
    right = right && (!quiz->spelling_counts || check_spelling(quiz, &given, spelling, fault));
    text_free(&given.text);
    fault_free(&ignored);
    return right;
}

bool quiz_judge(const Quiz *quiz, const char *typed, Fault *fault)
{
    return quiz->choices.count > 0 ? judge_choice(quiz, typed, fault)
                                   : judge_value(quiz, typed, fault);
}
