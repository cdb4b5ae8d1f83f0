#include "tutor/lesson/quiz.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/memory.h"
#include "tutor/lesson/source.h"

/* Cuts the setting's value at its bar, if it `replies`. */
static void add_remark(Remarks *remarks, Setting *setting, bool replies)
{
    char *bar = replies ? strchr(setting->value, '|') : NULL;
    const char *reply = bar ? bar + 1 + strspn(bar + 1, " ") : "";
    if (bar) {
        while (bar > setting->value && bar[-1] == ' ') {
            bar--;
        }
        *bar = '\0';
    }
    remarks->items = grow_array(remarks->items, remarks->count, &remarks->capacity, sizeof(Remark));
    remarks->items[remarks->count++] = (Remark){setting->value, reply, setting->line};
}

static void sort_remarks(Quiz *quiz)
{
    for (size_t i = 0; i < quiz->settings.count; i++) {
        Setting *setting = &quiz->settings.items[i];
        if (strcmp(setting->name, "right") == 0) {
            add_remark(&quiz->choices, setting, false);
            quiz->answer = value_of_number(quiz->choices.count);
        } else if (strcmp(setting->name, "wrong") == 0) {
            add_remark(&quiz->choices, setting, true);
        } else if (strcmp(setting->name, "require") == 0) {
            add_remark(&quiz->requirements, setting, true);
        } else if (strcmp(setting->name, "slip") == 0) {
            add_remark(&quiz->slips, setting, true);
        } else if (strcmp(setting->name, "hint") == 0) {
            add_remark(&quiz->hints, setting, false);
        }
    }
}

static bool check_choices(const Quiz *quiz, size_t line, LessonFaults *faults)
{
    if (!block_check_names(&quiz->settings, " id ask right wrong hint explain ", " wrong hint ",
                           faults)) {
        return false;
    }
    return (quiz->answer.text.length > 0 && quiz->choices.count >= 2 &&
            quiz->choices.count <= MAX_QUIZ_CHOICES) ||
           lesson_fault_at(faults, line,
                           "A choice needs one \"right\" line and from 1 to %d \"wrong\" ones.",
                           MAX_QUIZ_CHOICES - 1);
}

static bool respell_answer(Quiz *quiz, const Setting *spelling, LessonFaults *faults)
{
    static const char *const names[] = {"", "bits", "hex", "polynomial", "number"};
    ValueKind kind = VALUE_BITS;
    while (kind < COUNT_OF(names) && strcmp(names[kind], spelling->value) != 0) {
        kind++;
    }
    if (kind == COUNT_OF(names) || (quiz->answer.kind == VALUE_NUMBER && kind != VALUE_NUMBER)) {
        return lesson_fault_at(
            faults, spelling->line,
            "The spelling is bits, hex or polynomial; for a number it is number.");
    }
    Data data = {0};
    Fault fault = {0};
    if (kind != VALUE_NUMBER && read_lesson_data(text_str(&quiz->answer.text), &data, &fault)) {
        text_free(&quiz->answer.text);
        quiz->answer = value_of_bits(&data.bits, kind);
    }
    data_free(&data);
    fault_free(&fault);
    quiz->answer.kind = kind;
    quiz->spelling_counts = true;
    return true;
}

static bool check_requirement(const Quiz *quiz, const Remark *requirement, Calculator *calculator,
                              LessonFaults *faults)
{
    if (!formula_compares(requirement->subject) || !strstr(requirement->subject, "answer")) {
        return lesson_fault_at(
            faults, requirement->line,
            "A requirement compares the answer with something: weight(answer) = 2.");
    }
    Value value;
    Fault fault = {0};
    calculator->answer = &quiz->answer;
    const bool met = formula_evaluate(calculator, requirement->subject, &value, &fault);
    calculator->answer = NULL;
    text_free(&value.text);
    if (!met) {
        text_add(&fault.message, " The question's own answer must meet each requirement.");
    }
    return met || lesson_fault_from(faults, requirement->line, &fault);
}

static bool check_slip(const Quiz *quiz, const Remark *slip, Calculator *calculator,
                       LessonFaults *faults)
{
    Value value;
    Fault fault = {0};
    int order = 0;
    const bool read = formula_evaluate(calculator, slip->subject, &value, &fault) &&
                      values_compare(&value, &quiz->answer, &order, &fault);
    text_free(&value.text);
    if (!read) {
        return lesson_fault_from(faults, slip->line, &fault);
    }
    if (slip->reply[0] == '\0') {
        return lesson_fault_at(faults, slip->line,
                               "Write a slip as \"slip: VALUE | what went wrong\".");
    }
    return order != 0 || lesson_fault_at(faults, slip->line, "This slip gives the right answer.");
}

static bool solve(Quiz *quiz, size_t line, Calculator *calculator, LessonFaults *faults)
{
    const Setting *answer = settings_find(&quiz->settings, "answer");
    const Setting *spelling = settings_find(&quiz->settings, "spelling");
    Fault fault = {0};
    if (!answer) {
        return lesson_fault_at(
            faults, line, "The question needs an \"answer\", or \"right\" and \"wrong\" lines.");
    }
    if (!formula_evaluate(calculator, answer->value, &quiz->answer, &fault)) {
        return lesson_fault_from(faults, answer->line, &fault);
    }
    bool sound = !spelling || respell_answer(quiz, spelling, faults);
    for (size_t i = 0; sound && i < quiz->requirements.count; i++) {
        sound = check_requirement(quiz, &quiz->requirements.items[i], calculator, faults);
    }
    for (size_t i = 0; sound && i < quiz->slips.count; i++) {
        sound = check_slip(quiz, &quiz->slips.items[i], calculator, faults);
    }
    if (sound && !quiz_judge(quiz, text_str(&quiz->answer.text), &fault)) {
        sound =
            lesson_fault_at(faults, answer->line, "This answer would be refused if it were typed.");
    }
    fault_free(&fault);
    return sound;
}

static bool read_quiz(Quiz *quiz, size_t line, Calculator *calculator, LessonFaults *faults)
{
    if (!block_check_names(&quiz->settings,
                           " id ask answer spelling require slip right wrong hint explain ",
                           " require slip wrong hint ", faults)) {
        return false;
    }
    quiz->id = settings_value(&quiz->settings, "id", NULL);
    quiz->asking = settings_value(&quiz->settings, "ask", NULL);
    quiz->explanation = settings_value(&quiz->settings, "explain", "");
    if (!quiz->asking) {
        return lesson_fault_at(faults, line, "The question needs an \"ask\" line.");
    }
    if (!quiz->id) {
        return lesson_fault_at(faults, line,
                               "The question needs an \"id\", by which progress remembers it.");
    }
    sort_remarks(quiz);
    return block_check_id(settings_find(&quiz->settings, "id"), faults) &&
           (quiz->choices.count > 0 ? check_choices(quiz, line, faults)
                                    : solve(quiz, line, calculator, faults));
}

Quiz *quiz_read(Settings *settings, size_t line, Calculator *calculator, LessonFaults *faults)
{
    Quiz *quiz = allocate(1, sizeof *quiz);
    quiz->settings = *settings;
    *settings = (Settings){0};
    if (!read_quiz(quiz, line, calculator, faults)) {
        quiz_free(quiz);
        return NULL;
    }
    return quiz;
}

void quiz_free(Quiz *quiz)
{
    if (quiz) {
        settings_free(&quiz->settings);
        text_free(&quiz->answer.text);
        free(quiz->choices.items);
        free(quiz->requirements.items);
        free(quiz->slips.items);
        free(quiz->hints.items);
        free(quiz);
    }
}

const char *quiz_solution(const Quiz *quiz)
{
    return settings_value(&quiz->settings, "right", text_str(&quiz->answer.text));
}

void quiz_hint(const Quiz *quiz, size_t level, Text *hint)
{
    if (level < quiz->hints.count) {
        text_add(hint, quiz->hints.items[level].subject);
    } else {
        text_addf(hint, "%s answer is %s.", quiz->requirements.count > 0 ? "One" : "The",
                  text_str(&quiz->answer.text));
    }
}
