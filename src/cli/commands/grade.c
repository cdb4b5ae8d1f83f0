#include <string.h>

#include "base/choices.h"
#include "cli/arguments.h"
#include "cli/operands.h"
#include "cli/output.h"
#include "cli/text_file.h"
#include "core/checksum.h"
#include "core/poly.h"
#include "render/json.h"
#include "tutor/grade/grade.h"
#include "tutor/grade/rows.h"
#include "tutor/grade/sum.h"

/* A CRC; or, unless `word_width` is 0, a checksum of the subject's data. */
typedef struct {
    Subject subject;
    unsigned word_width;
} Homework;

static void print_as_json(const Homework *homework, const Grade *grade)
{
    json_t *object = json_pack("{sb}", "ok", grade->mistake == MISTAKE_NONE);
    if (grade->mistake != MISTAKE_NONE) {
        Text advice = {0};
        grade_advise(&advice, grade);
        json_object_update_new(object,
                               json_pack("{sI so so ss so}", "line", (json_int_t)grade->line,
                                         "written", json_of_bits(&grade->written), "expected",
                                         json_of_bits(&grade->expected), "mistake",
                                         mistake_catalogue[grade->mistake].id, "text",
                                         json_take_text(&advice)));
    }
    json_object_set_new(object, "kind",
                        json_string(choice_name(WORKING_KIND_NAMES, grade->kind).text));
    rewrite_json_words(object, "written|expected", (Notation){homework->subject.options.low_first});
    add_notes(object, &homework->subject.data, NULL, NULL);
    print_json(object);
}

static void add_result(Text *text, const Homework *homework)
{
    const Subject *subject = &homework->subject;
    const Model *model = &subject->named.model;
    const Bits *bits = &subject->data.bits;
    const unsigned width = homework->word_width;
    if (width > 0) {
        const uint16_t result =
            subject->options.received ? checksum_sum(bits, width) : checksum_of(bits, width);
        text_addf(text, "The %s is %s", subject->options.received ? "sum" : "checksum",
                  spell_reg(reg_from(result), width).text);
    } else {
        const Reg result = subject->options.received ? poly_remainder(bits, &model->generator)
                                                     : model_crc(model, bits);
        text_addf(
            text, "The %s is %s", subject->options.received ? "remainder" : "CRC",
            spell_noted_reg(result, model->generator.degree, (Notation){subject->options.low_first})
                .text);
    }
    if (subject->options.received) {
        const bool accepted =
            width > 0 ? checksum_accepts(bits, width) : model_accepts(model, bits);
        text_addf(text, ", so the word is %s", accepted ? "accepted" : "rejected");
    }
    text_add(text, ".");
}

static void print_as_text(const Homework *homework, const Grade *grade)
{
    const Subject *subject = &homework->subject;
    if (homework->word_width > 0) {
        print_data_reading(subject->options.received ? "Received" : "Data", &subject->data, NULL);
        print_field("Checksum", "with words of %u bits", homework->word_width);
    } else {
        print_readings(&subject->data, &subject->named, subject->options.received);
    }
    if (grade->kind == WRITTEN_AS_STATES) {
        print_field("Working", "the states of the %s register, %s power first",
                    grade->form == FORM_DIRECT ? "direct" : "augmented",
                    grade->notation.low_first ? "lowest" : "highest");
    }
    Text text = {0};
    if (grade->mistake == MISTAKE_NONE) {
        text_add(&text, grade->kind == WRITTEN_AS_ANSWERS
                            ? "The answer is right; there was no working to check. "
                            : "Every row is right. ");
        add_result(&text, homework);
    } else {
        print(grade->mistake == MISTAKE_UNFINISHED ? "\nThe working stops too soon, at line %zu.\n"
                                                   : "\nLine %zu is the first wrong row.\n",
              grade->line);
        grade_show_rows(&text, grade, &subject->named.model.generator);
        print("%s", text.length > 0 ? "\n" : "");
        print_text(&text);
        grade_advise(&text, grade);
    }
    print_paragraph(&text);
}

static void refuse_working(const Homework *homework, WorkingState state, const char *name,
                           const Grade *grade)
{
    static const char *const layouts[] = {
        [WRITTEN_IN_BITS] =
            "Write each row in bits on a line of its own, or as in 1011 XOR 1101 = 0110.",
        [WRITTEN_IN_TERMS] = "Write each row as one polynomial, on a line of its own.",
        [WRITTEN_AS_STATES] = "Write each row as its clock, its input and then all of the cells.",
        [WRITTEN_AS_SUM] = "Write each word and each sum on its own line, in the words' own order.",
    };
    if (state == WORKING_UNREADABLE) {
        refuse("line %zu of %s looks like working, but cannot be read.\n%s%s", grade->line, name,
               layouts[grade->kind],
               homework->subject.options.low_first
                   ? " A division starts at the highest power, even with --low-first."
                   : "");
    } else if (state == WORKING_OF_SUM) {
        refuse("%s looks like the working of a checksum.\nTo grade that, give the word checksum in "
               "place of the generator, and --word.",
               name);
    } else if (homework->word_width > 0) {
        refuse("no sum was found in %s.\n%s", name, layouts[WRITTEN_AS_SUM]);
    } else {
        refuse("no division was found in %s, and no table of states or answer.\nWrite the "
               "dividend, and under it each row on a line of its own.",
               name);
    }
}

static Status grade_file(const Homework *homework, const char *path, Format format)
{
    const Subject *subject = &homework->subject;
    const SetWork work = {&subject->data.bits, &subject->named.model.generator,
                          subject->options.received, subject->options.low_first};
    Text working = {0};
    if (!read_text_file(path, MAX_WORKING_BYTES, &working)) {
        return STATUS_REFUSED;
    }
    Grade grade;
    const WorkingState state =
        homework->word_width > 0 ? grade_sum(work.data, homework->word_width, work.received,
                                             text_str(&working), working.length, &grade)
                                 : grade_working(&work, text_str(&working), working.length, &grade);
    text_free(&working);
    Status status = STATUS_REFUSED;
    if (state == WORKING_JUDGED) {
        (format == FORMAT_JSON ? print_as_json : print_as_text)(homework, &grade);
        status = grade.mistake == MISTAKE_NONE ? STATUS_DONE : STATUS_NO;
    } else {
        refuse_working(homework, state,
                       printable(strcmp(path, "-") == 0 ? "standard input" : path).text, &grade);
    }
    grade_free(&grade);
    return status;
}

static bool read_homework(const Arguments *arguments, Homework *homework)
{
    char *const *operands = arguments->operands;
    Subject *subject = &homework->subject;
    if (strcmp(operands[1], "checksum") == 0) {
        homework->word_width =
            option_given(arguments, "word") ? 4U << option_choice(arguments, "word") : 16;
        subject->options.received = option_given(arguments, "received");
        const char *width = option_value(arguments, "word");
        return (!width || choice_find("4|8|16", width) != NO_CHOICE ||
                refuse("--word takes 4, 8 or 16.")) &&
               (!option_given(arguments, "low-first") ||
                refuse("a checksum adds numbers, so leave out --low-first.")) &&
               read_data_operand(operands[0], 0, &subject->data);
    }
    if (option_given(arguments, "word")) {
        return refuse(
            "--word is for a checksum. Give the word checksum in place of the generator.");
    }
    Fault fault = {0};
    return read_draft(arguments, operands[0], operands[1], subject) &&
           (generator_suits_hand_work(&subject->named, &fault) ||
            refuse_operand("generator", &fault, operands[1], strlen(operands[1])));
}

static Status run(const Arguments *arguments)
{
    char *const *operands = arguments->operands;
    Homework homework = {0};
    if (strcmp(operands[0], "-") == 0 && strcmp(operands[2], "-") == 0) {
        refuse("DATA and FILE cannot both come from standard input.");
        return STATUS_REFUSED;
    }
    const Status status = read_homework(arguments, &homework)
                              ? grade_file(&homework, operands[2], arguments->format)
                              : STATUS_REFUSED;
    data_free(&homework.subject.data);
    return status;
}

const Command grade_command = {
    .name = "grade",
    .audience = AUDIENCE_STUDENT,
    .operands = "DATA GENERATOR FILE",
    .summary = "Find the first wrong row of a written working",
    .description =
        "FILE holds a long division in bits or in terms, a table of the register's\n"
        "states, or just the answers; - is standard input. For the working of an Internet\n"
        "checksum, GENERATOR is the word checksum. The exit status is 0 if every row is\n"
        "right, 1 if one is wrong, and 2 if a line of the working cannot be read.\n",
    .examples = "crcscope grade 10110 1101 homework.txt\n"
                "crcscope grade 10110110 1101 check.txt --received\n"
                "crcscope grade 0x9CA3 checksum sum.txt --word 4\n"
                "crcscope steps 10110 1101 | crcscope grade 10110 1101 -\n",
    .formats = "text|json",
    .options =
        (const Option[]){
            {"received", NULL, "DATA is a received word: no zeros are appended"},
            {"low-first", NULL, "bits run from the lowest power, as in Lin and Costello"},
            {"word", "4|8|16", "the bits in a checksum's word; 16 by default"},
            {0}},
    .run = run,
};
