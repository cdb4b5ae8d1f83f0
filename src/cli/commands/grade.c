#include <string.h>

#include "cli/arguments.h"
#include "cli/operands.h"
#include "cli/output.h"
#include "cli/text_file.h"
#include "core/poly.h"
#include "notation/spell.h"
#include "render/json.h"
#include "tutor/grade/grade.h"
#include "tutor/grade/rows.h"

static void print_as_json(const Subject *exercise, const Grade *grade)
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
    add_notes(object, &exercise->data, NULL, NULL);
    print_json(object);
}

static void print_success(const Subject *exercise)
{
    const Model *model = &exercise->named.model;
    const Bits *bits = &exercise->data.bits;
    const Reg remainder = exercise->options.received ? poly_remainder(bits, &model->generator)
                                                     : model_crc(model, bits);
    Text text = {0};
    text_addf(&text, "Every row is right. The %s is %s",
              exercise->options.received ? "remainder" : "CRC",
              spell_reg(remainder, model->generator.degree).text);
    if (exercise->options.received) {
        text_addf(&text, ", so the word is %s", reg_is_zero(remainder) ? "accepted" : "rejected");
    }
    text_add(&text, ".");
    print_paragraph(&text);
}

static void print_as_text(const Subject *exercise, const Grade *grade)
{
    print_readings(&exercise->data, &exercise->named, exercise->options.received);
    if (grade->mistake == MISTAKE_NONE) {
        print_success(exercise);
        return;
    }
    print(grade->mistake == MISTAKE_UNFINISHED ? "\nThe working stops too soon, at line %zu.\n\n"
                                               : "\nLine %zu is the first wrong row.\n\n",
          grade->line);
    Text text = {0};
    grade_show_rows(&text, grade, &exercise->named.model.generator);
    print_text(&text);
    grade_advise(&text, grade);
    print_paragraph(&text);
}

static Status grade_file(const Subject *exercise, const char *path, Format format)
{
    Text working = {0};
    if (!read_text_file(path, MAX_WORKING_BYTES, &working)) {
        return STATUS_REFUSED;
    }
    Grade grade;
    const WorkingState state =
        grade_working(&exercise->data.bits, &exercise->named.model.generator,
                      exercise->options.received, text_str(&working), working.length, &grade);
    text_free(&working);
    const Phrase name = printable(strcmp(path, "-") == 0 ? "standard input" : path);
    Status status = STATUS_REFUSED;
    if (state == WORKING_EMPTY) {
        refuse("no division was found in %s.\nWrite the dividend in bits, and under it each row on "
               "a line of its own.",
               name.text);
    } else if (state == WORKING_UNREADABLE) {
        refuse("line %zu of %s looks like working, but cannot be read.\nWrite each row in bits on "
               "a line of its own, or as in 1011 XOR 1101 = 0110.",
               grade.line, name.text);
    } else {
        (format == FORMAT_JSON ? print_as_json : print_as_text)(exercise, &grade);
        status = grade.mistake == MISTAKE_NONE ? STATUS_DONE : STATUS_NO;
    }
    grade_free(&grade);
    return status;
}

static Status run(const Arguments *arguments)
{
    char *const *operands = arguments->operands;
    Subject exercise;
    if (strcmp(operands[0], "-") == 0 && strcmp(operands[2], "-") == 0) {
        refuse("DATA and FILE cannot both come from standard input.");
        return STATUS_REFUSED;
    }
    if (!read_draft(arguments, operands[0], operands[1], &exercise)) {
        return STATUS_REFUSED;
    }
    Fault fault = {0};
    const bool plain = generator_suits_hand_work(&exercise.named, &fault) ||
                       refuse_operand("generator", &fault, operands[1], strlen(operands[1]));
    const Status status =
        plain ? grade_file(&exercise, operands[2], arguments->format) : STATUS_REFUSED;
    data_free(&exercise.data);
    return status;
}

const Command grade_command = {
    .name = "grade",
    .operands = "DATA GENERATOR FILE",
    .summary = "Find the first wrong row of a written division",
    .description =
        "FILE holds the long division in bits, a row to a line; - is standard input. Zero\n"
        "rows, rules, a title and the quotient may be there or not, and indentation is\n"
        "not judged. The exit status is 0 if every row is right, 1 if one is wrong, and 2\n"
        "if a line of the working cannot be read.\n",
    .examples = "crcscope grade 10110 1101 homework.txt\n"
                "crcscope grade 10110110 1101 check.txt --received\n"
                "crcscope steps 10110 1101 | crcscope grade 10110 1101 -\n",
    .formats = "text|json",
    .options =
        (const Option[]){{"received", NULL, "DATA is a received word: no zeros are appended"}, {0}},
    .run = run,
};
