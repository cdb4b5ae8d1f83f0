#include "tutor/homework/mark.h"

#include <string.h>

#include "base/array.h"
#include "base/ascii.h"
#include "base/wrap.h"
#include "tutor/grade/grade.h"
#include "tutor/grade/sum.h"
#include "tutor/homework/class_table.h"
#include "tutor/problems/topics.h"
#include "tutor/problems/worksheet.h"

enum {
    SPREADSHEET_DIGITS = 15, /* that a number keeps */
    LONGEST_MARKED_ANSWER = 65536,
    MAX_SHORT_ANSWER = 3, /* bytes: "x", "1" or "x^2" may be an answer as well as a label */
};

static AnswerMark unread(const char *typed, const char *cause)
{
    AnswerMark mark = {MARK_UNREAD};
    const size_t said = strlen(UNREAD_REPLY_START);
    text_addf(&mark.note, "\"%s\" cannot be marked. %s", printable(typed).text,
              cause + (strncmp(cause, UNREAD_REPLY_START, said) == 0 ? said : 0));
    return mark;
}

static AnswerMark mark_answer(const Question *question, const char *typed)
{
    if (!*typed || strlen(typed) > LONGEST_MARKED_ANSWER) {
        return *typed ? unread(typed, "It is too long for an answer.") : (AnswerMark){MARK_BLANK};
    }
    Fault fault = {0};
    const Reply reply = question_judge(question, typed, &fault);
    AnswerMark mark = {reply == REPLY_RIGHT ? MARK_RIGHT : MARK_WRONG};
    if (reply == REPLY_RETYPE) {
        mark = unread(typed, text_str(&fault.message));
    } else if (reply != REPLY_RIGHT) {
        const char *why = text_str(&fault.message);
        why += strncmp(why, WRONG_REPLY_START, strlen(WRONG_REPLY_START)) == 0
                   ? strlen(WRONG_REPLY_START)
                   : 0;
        text_addf(&mark.note, "You gave %s. %s", printable(typed).text,
                  reply == REPLY_INCOMPLETE
                      ? "That is right as far as it goes, but it is not the whole answer."
                      : why);
        mark.mistake = question_mistake(question, typed);
    }
    fault_free(&fault);
    return mark;
}

/* The length of the longer answer that is right too: the codeword, or all the states. */
static size_t long_answer_length(const Problem *problem)
{
    const size_t degree = problem->generator.degree;
    const size_t word = problem->data.bits.length + (problem_gives_dividend(problem) ? 0 : degree);
    return problem->topic == TOPIC_REGISTER
               ? degree * (problem->form == FORM_DIRECT ? word - degree : word)
               : word;
}

/* A number with no leading zero may have lost some, so it is filled out to an answer's length. */
static AnswerMark mark_number(const Problem *problem, const Question *question, const char *digits)
{
    const size_t count = strlen(digits);
    const size_t length =
        count <= question->answer.length ? question->answer.length : long_answer_length(problem);
    AnswerMark mark = mark_answer(question, digits);
    if (mark.kind != MARK_RIGHT && count < length) {
        Text filled = {0};
        text_repeat(&filled, "0", length - count);
        text_add(&filled, digits);
        AnswerMark other = mark_answer(question, text_str(&filled));
        const bool better = other.kind == MARK_RIGHT ||
                            (length == question->answer.length && question->length_counts);
        text_free(better ? &mark.note : &other.note);
        mark = better ? other : mark;
        text_free(&filled);
    }
    return mark;
}

static AnswerMark mark_trimmed_cell(const Problem *problem, const Question *question,
                                    const char *cell)
{
    const size_t digits = strspn(cell, "01");
    const bool is_bits =
        digits > 0 && !cell[digits] && !question->form.is_chance && question->choices.count == 0;
    if (is_scientific(cell) && !question->form.is_chance) {
        return unread(cell, "A spreadsheet has shortened this number, and lost its digits.");
    }
    AnswerMark mark = is_bits && (*cell == '1' || digits == 1)
                          ? mark_number(problem, question, cell)
                          : mark_answer(question, cell);
    if (mark.kind == MARK_WRONG && is_bits && *cell == '1' && digits > SPREADSHEET_DIGITS &&
        !strchr(cell + SPREADSHEET_DIGITS, '1')) {
        text_free(&mark.note);
        mark = unread(cell, "It is wrong as it stands, but a spreadsheet turns the digits after "
                            "the 15th into zeros.");
    }
    return mark;
}

AnswerMark mark_cell(const Problem *problem, const char *cell)
{
    Question question = problem_question(problem);
    Text trimmed = {0};
    const size_t digits = strspn(cell, "0123456789");
    text_add_bytes(&trimmed, cell,
                   digits > 0 && strcmp(cell + digits, ".0") == 0 ? digits : strlen(cell));
    const AnswerMark mark =
        mark_trimmed_cell(problem, &question, strcmp(cell, "-") == 0 ? "" : text_str(&trimmed));
    text_free(&trimmed);
    question_free(&question);
    return mark;
}

/* A working, taken apart.  `rows` keeps a line for each of the text's, so that their numbers stay.
 */
typedef struct {
    Text rows;
    size_t row_count; /* of those that are not empty */
    Text last_row;
    Text answer;
    bool after_answer; /* the latest line was part of the answer */
} Handed;

/* What the sheet says, both with its own signs and in ASCII. */
typedef struct {
    Text asking;
    Text figure;
} Printed;

static Printed print_problem(const Problem *problem, const Question *question)
{
    Printed printed = {0};
    Text asking = {0};
    text_add_asking(&asking, question);
    text_add(&printed.asking, text_str(&asking));
    text_add_ascii(&printed.asking, text_str(&asking));
    text_free(&asking);
    for (int ascii = 0; ascii <= 1; ascii++) {
        Document document = {&text_medium, .width = PAGE_COLUMNS, .ascii = ascii};
        document_begin(&document);
        write_problem_figure(&document, problem);
        document_end(&document);
        text_add(&printed.figure, text_str(&document.output));
        text_free(&document.output);
    }
    return printed;
}

/* Students leave the question in their file.  A bare number or polynomial is never taken for it. */
static bool is_copied(Scan line, const Printed *printed)
{
    Text words = {0};
    text_add_bytes(&words, line.text + line.at, line.end - line.at);
    const char *copy = text_str(&words);
    const bool is_prose = strchr(copy, ' ') ? strpbrk(copy, "aeiou") != NULL
                                            : strchr(".?", copy[words.length - 1]) != NULL;
    const bool copied =
        (is_prose && strstr(text_str(&printed->asking), copy)) ||
        (words.length > MAX_SHORT_ANSWER && strstr(text_str(&printed->figure), copy));
    text_free(&words);
    return copied;
}

/* A long answer is broken at a sign, or after the name of its next part. */
static bool answer_goes_on(const Text *answer, Scan next)
{
    const char *end = text_str(answer) + answer->length;
    const bool named =
        answer->length >= 4 && (strcmp(end - 4, "word") == 0 || strcmp(end - 4, "data") == 0);
    return answer->length > 0 && !scan_done(&next) &&
           (named || strchr("+,;=", end[-1]) || scan_take_any(&next, U"+="));
}

static void take_line(Handed *handed, Scan line, const Printed *printed)
{
    Scan words = line;
    scan_trim(&words);
    Scan answer = words;
    const bool goes_on = handed->after_answer && answer_goes_on(&handed->answer, words);
    handed->after_answer = goes_on;
    if ((scan_take(&answer, "answer") || scan_take(&answer, "final answer")) &&
        (scan_take_any(&answer, U":= ") || scan_done(&answer))) {
        while (scan_take_any(&answer, U":=_ ") || scan_take_last_any(&answer, U"_ ")) {
        }
        text_cut(&handed->answer, 0);
        text_add_bytes(&handed->answer, answer.text + answer.at, answer.end - answer.at);
        handed->after_answer = true;
    } else if (goes_on) {
        text_addf(&handed->answer, " %.*s", (int)(words.end - words.at), words.text + words.at);
    } else if (!scan_done(&words) && !is_copied(words, printed)) {
        text_add_bytes(&handed->rows, line.text + line.at, line.end - line.at);
        text_cut(&handed->last_row, 0);
        text_add_bytes(&handed->last_row, words.text + words.at, words.end - words.at);
        handed->row_count++;
    }
    text_add_char(&handed->rows, '\n');
}

static Handed take_apart(const Problem *problem, const Question *question, const char *text)
{
    Handed handed = {0};
    Printed printed = print_problem(problem, question);
    for (size_t at = 0; text[at];) {
        const size_t end = at + strcspn(text + at, "\n");
        take_line(&handed, (Scan){text, at, end}, &printed);
        at = end + (text[end] != '\0');
    }
    text_free(&printed.asking);
    text_free(&printed.figure);
    return handed;
}

static WorkingState grade_rows(const Problem *problem, const Text *rows, Grade *grade)
{
    const SolvedBy solved_by = topic_types[problem->topic]->solved_by;
    const SetWork work = {&problem->data.bits, &problem->generator, problem_gives_dividend(problem),
                          problem->data.low_first};
    *grade = (Grade){0};
    if (solved_by == SOLVED_BY_SUM) {
        return grade_sum(work.data, problem->word_width, false, text_str(rows), rows->length,
                         grade);
    }
    return solved_by == SOLVED_BY_DIVISION || solved_by == SOLVED_BY_REGISTER
               ? grade_working(&work, text_str(rows), rows->length, grade)
               : WORKING_EMPTY;
}

static AnswerMark mark_wrong_row(const Problem *problem, const Grade *grade, size_t first_line)
{
    AnswerMark mark = {MARK_WRONG, grade->mistake, first_line + grade->line - 1};
    text_addf(&mark.note,
              grade->mistake == MISTAKE_UNFINISHED ? "The working stops too soon, at line %zu. "
                                                   : "Line %zu is the first wrong row. ",
              mark.line);
    grade_advise(&mark.note, grade);
    text_add(&mark.note, "\n");
    grade_show_rows(&mark.note, grade, &problem->generator);
    text_cut(&mark.note, mark.note.length - 1);
    return mark;
}

/* Whether right rows are by themselves all that was asked for. */
static bool rows_suffice(const Problem *problem, const Grade *grade)
{
    if (problem->topic == TOPIC_REGISTER) {
        return grade->kind == WRITTEN_AS_STATES && grade->form == problem->form;
    }
    return problem->topic != TOPIC_LOCATE &&
           (problem->topic != TOPIC_VERIFY || !reg_is_zero(problem_remainder(problem)));
}

/* With no line that is called the answer, the last may be it, but only a right one is trusted. */
static AnswerMark mark_last_row(const Question *question, const Handed *handed)
{
    AnswerMark mark = mark_answer(question, text_str(&handed->last_row));
    if (mark.kind != MARK_RIGHT && handed->row_count > 1) {
        text_cut(&mark.note, 0);
        text_add(&mark.note, "No wrong row was found, but no line starts with \"Answer:\".");
        mark = (AnswerMark){MARK_UNREAD, .note = mark.note};
    }
    return mark;
}

static AnswerMark mark_handed(const Problem *problem, const Question *question,
                              const Handed *handed, size_t first_line)
{
    Grade grade = {0};
    const WorkingState state =
        handed->row_count > 1 ? grade_rows(problem, &handed->rows, &grade) : WORKING_EMPTY;
    const bool judged = state == WORKING_JUDGED &&
                        (grade.kind != WRITTEN_AS_ANSWERS || problem->topic != TOPIC_LOCATE);
    AnswerMark mark = {MARK_RIGHT};
    if (state == WORKING_UNREADABLE) {
        mark.kind = MARK_UNREAD;
        text_addf(&mark.note, "Line %zu looks like working, but cannot be read.",
                  first_line + grade.line - 1);
    } else if (judged && grade.mistake != MISTAKE_NONE) {
        mark = mark_wrong_row(problem, &grade, first_line);
    } else if (handed->answer.length > 0) {
        mark = mark_answer(question, text_str(&handed->answer));
    } else if (!judged || !rows_suffice(problem, &grade)) {
        mark = mark_last_row(question, handed);
    }
    grade_free(&grade);
    return mark;
}

AnswerMark mark_working(const Problem *problem, const char *text, size_t first_line)
{
    Question question = problem_question(problem);
    Handed handed = take_apart(problem, &question, text);
    const AnswerMark mark = mark_handed(problem, &question, &handed, first_line);
    text_free(&handed.rows);
    text_free(&handed.last_row);
    text_free(&handed.answer);
    question_free(&question);
    return mark;
}
