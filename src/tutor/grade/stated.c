#include "tutor/grade/stated.h"

#include <string.h>

#include "core/owned_bits.h"
#include "notation/answer.h"
#include "tutor/grade/lines.h"
#include "tutor/grade/rows.h"
#include "tutor/mistaken.h"

enum {
    FULL_LINE = 60, /* a line as long as this may have been broken for lack of room */
    WORDS_IN_A_VERDICT = 6,
    MOST_BARE_ANSWERS = 2,
};

typedef struct {
    const Answers *answers;
    Grade *grade;
    size_t line;
} Judging;

/* Books name a polynomial by one letter, as in b(X) and v(X). */
static Label result_called(const char *word)
{
    const bool of_x = word_length(word) == 1 && word[1] == '(' && word[2] && word[3] == ')';
    if (of_x && strchr("bs", *word)) {
        return LABEL_REMAINDER;
    }
    if (of_x && strchr("tvc", *word)) {
        return LABEL_CODEWORD;
    }
    const bool numbers_a_question =
        *word == 'q' && word_length(word) == 1 && !of_x && *skip_spaces(word + 1) != '=';
    return numbers_a_question ? LABEL_OTHER : label_of(word);
}

/* Where the value after a label starts; NULL if something else follows the label. */
static const char *find_value(const char *word)
{
    const char *at = word + word_length(word);
    at += at[0] == '(' && at[1] && at[2] == ')' ? 3 : 0;
    for (at += strspn(at, " :=>"); is_word(at, "is bits"); at += strspn(at, " :=>")) {
        at += word_length(at);
    }
    const char *first = at + (*at == '(');
    const bool is_term = *first == 'x' && word_length(first) == 1 + strspn(first + 1, "0123456789");
    return is_term || is_bits(first) || strncmp(first, "0x", 2) == 0 ? at : NULL;
}

static size_t value_length(const char *value)
{
    if (*value == '(') {
        return strcspn(value, ")") + (strchr(value, ')') != NULL);
    }
    size_t length = 0;
    while (value[length] && !strchr(",;.(|", value[length]) &&
           (value[length] != ' ' || strspn(value + length + 1, "abcdefghijklmnopqrstuvwxyz") < 2)) {
        length++;
    }
    return length;
}

static Mistake diagnose(const Judging *judging, Label label, const Bits *written)
{
    const Answers *answers = judging->answers;
    const unsigned degree = answers->generator->degree;
    if (label != LABEL_QUOTIENT && label != LABEL_CODEWORD && written->length < degree &&
        bits_same_value(written, &answers->remainder)) {
        return MISTAKE_DROPPED_ZEROS;
    }
    if (judging->grade->kind != WRITTEN_AS_ANSWERS) {
        const Mistake otherwise = label == LABEL_CODEWORD ? MISTAKE_CODEWORD : MISTAKE_REMAINDER;
        return label == LABEL_QUOTIENT ? MISTAKE_QUOTIENT_ROW : otherwise;
    }
    for (size_t i = 0; i < HAND_MISTAKES && !answers->received && label != LABEL_QUOTIENT; i++) {
        Bits gives =
            bits_extend(label == LABEL_CODEWORD ? answers->data : &(Bits){0},
                        mistaken_crc(hand_mistakes[i], answers->data, answers->generator), degree);
        judging->grade->guessed = bits_same_value(&gives, written);
        bits_free(&gives);
        if (judging->grade->guessed) {
            return hand_mistakes[i];
        }
    }
    return MISTAKE_ANSWER;
}

static const Bits *right_result(const Answers *answers, Label label)
{
    const Bits *otherwise = label == LABEL_CODEWORD ? &answers->codeword : &answers->remainder;
    return label == LABEL_QUOTIENT ? &answers->quotient : otherwise;
}

/* Only a CRC and a codeword have a length that counts.  A remainder of 0 may be the receiver's. */
static bool is_right(const Judging *judging, Label label, const TypedNumber *number, bool restates)
{
    const Answers *answers = judging->answers;
    const Bits *right = right_result(answers, label);
    const bool constant =
        number->bits.length == 1 && (restates || judging->grade->kind == WRITTEN_IN_TERMS);
    if (label >= LABEL_CRC && !constant) {
        return typed_number_is(number, right);
    }
    const bool checks = label == LABEL_REMAINDER && !answers->received &&
                        judging->grade->last_line > 0 && bits_significant(&number->bits) == 0;
    return checks || bits_same_value(&number->bits, right);
}

/* The last number is the result.  Any that only equals signs join to it must have its value. */
static const TypedNumber *find_wrong(const Judging *judging, Label label, const Answer *answer)
{
    const TypedNumber *last = &answer->numbers[answer->count - 1];
    if (!is_right(judging, label, last, answer->count > 1)) {
        return last;
    }
    const bool is_chain = !*skip_spaces(text_str(&answer->words));
    for (const TypedNumber *number = answer->numbers; is_chain && number < last; number++) {
        if (!bits_same_value(&number->bits, &last->bits)) {
            return number;
        }
    }
    return NULL;
}

/* False if the value cannot be read. */
static bool judge_value(const Judging *judging, Label label, const char *value, size_t length)
{
    Grade *grade = judging->grade;
    const Bits *right = right_result(judging->answers, label);
    Text typed = {0};
    Answer answer;
    Fault ignored = {0};
    text_add_bytes(&typed, value, length);
    const AnswerForm form = {VALUE_BITS, .low_first = judging->answers->low_first};
    const bool read =
        answer_read(text_str(&typed), form, right, &answer, &ignored) && answer.count > 0;
    const TypedNumber *number = read ? find_wrong(judging, label, &answer) : NULL;
    if (number && grade->mistake == MISTAKE_NONE) {
        grade_mark(grade, diagnose(judging, label, &number->bits), judging->line, &number->bits,
                   bits_clone(right));
        grade->notation = (Notation){form.low_first, number->spelling == VALUE_POLYNOMIAL};
    }
    grade->last_line = read && label == LABEL_CODEWORD ? judging->line : grade->last_line;
    answer_free(&answer);
    fault_free(&ignored);
    text_free(&typed);
    return read;
}

static bool judge_verdict(const Judging *judging, const char *line)
{
    const bool accepts = holds_word_of(line, "accept accepted accepts");
    if (!judging->answers->received || accepts == holds_word_of(line, "reject rejected rejects") ||
        holds_word_of(line, "not if whether") || count_words(line, 2) > WORDS_IN_A_VERDICT) {
        return false;
    }
    if (judging->grade->mistake == MISTAKE_NONE &&
        accepts != (bits_significant(&judging->answers->remainder) == 0)) {
        grade_mark(judging->grade, MISTAKE_VERDICT, judging->line, NULL, (Bits){0});
    }
    return true;
}

size_t judge_stated(const char *line, size_t number, const Answers *answers, Grade *grade)
{
    const Judging judging = {answers, grade, number};
    size_t count = 0;
    for (const char *word = skip_signs(line); *word; word = next_word(word)) {
        const Label label = result_called(word);
        const bool is_result = label == LABEL_QUOTIENT || label == LABEL_REMAINDER ||
                               (label > LABEL_REMAINDER && !answers->received);
        const char *value = is_result ? find_value(word) : NULL;
        const size_t length = value ? value_length(value) : 0;
        const char *after = value ? skip_spaces(value + length) : "";
        const bool cut = strncmp(after, "...", 3) == 0 || is_word(after, "bit bits zero zeros") ||
                         (!*after && strlen(line) >= FULL_LINE && count_words(line, 3) > 2);
        count += value && !cut && judge_value(&judging, label, value, length);
    }
    return count + judge_verdict(&judging, line);
}

/* A number alone on its line is the CRC or the codeword, whichever is nearer to it in length. */
static bool judge_bare(const char *line, const Judging *judging)
{
    const Answers *answers = judging->answers;
    const char *start = skip_spaces(line);
    const char *value = is_word(start, "answer result") ? find_value(start) : start;
    Answer answer = {0};
    Fault ignored = {0};
    const bool read =
        value &&
        answer_read(value, (AnswerForm){VALUE_BITS}, &answers->remainder, &answer, &ignored) &&
        answer.count == 1 && answer.words.length == 1 && answer.numbers[0].spelling != VALUE_NUMBER;
    const bool is_long =
        !answers->received &&
        2 * answer.numbers[0].bits.length > answers->remainder.length + answers->codeword.length;
    answer_free(&answer);
    fault_free(&ignored);
    const Label short_one = answers->received ? LABEL_REMAINDER : LABEL_CRC;
    return read && judge_value(judging, is_long ? LABEL_CODEWORD : short_one, value, strlen(value));
}

WorkingState grade_answers(const char *text, size_t size, const Answers *answers, Grade *grade)
{
    Lines lines = lines_new(text, size, &answers->divisor, MEND_NUMBERING);
    size_t stated = 0;
    size_t bare = 0;
    bool has_working = false;
    grade->kind = WRITTEN_AS_ANSWERS;
    while (lines_next(&lines) && !has_working) {
        const char *line = text_str(&lines.line);
        const size_t count = judge_stated(line, lines.number, answers, grade);
        const bool is_given = strchr(line, '=') && strcspn(line, "=") < strcspn(line, "01");
        stated += count;
        if (count == 0 && strpbrk(line, "01x") && !is_given &&
            count_words(line, 3) <= holds_word_of(line, "answer result")) {
            has_working = !judge_bare(line, &(Judging){answers, grade, lines.number}) ||
                          ++bare > MOST_BARE_ANSWERS;
        }
    }
    text_free(&lines.line);
    /* Two wrong numbers are as likely to be the start of a division. */
    const bool in_doubt = bare > 1 && grade->mistake != MISTAKE_NONE;
    return has_working || in_doubt || stated + bare == 0 ? WORKING_EMPTY : WORKING_JUDGED;
}
