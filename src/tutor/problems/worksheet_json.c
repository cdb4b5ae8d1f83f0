#include <inttypes.h>

#include "core/checksum.h"
#include "core/owned_bits.h"
#include "render/json.h"
#include "tutor/problems/topics.h"
#include "tutor/problems/worksheet.h"

static void add_question(json_t *object, const Problem *problem)
{
    const Topic topic = problem->topic;
    if (topic == TOPIC_VERIFY || topic == TOPIC_DETECT) {
        json_object_set_new(object, topic == TOPIC_VERIFY ? "received" : "codeword",
                            json_take_bits(problem_codeword(problem)));
    } else {
        json_object_set_new(object, "data", json_of_bits(&problem->data.bits));
    }
    if (topic == TOPIC_CHECKSUM) {
        json_object_set_new(object, "word_bits", json_integer(problem->word_width));
    } else {
        json_object_set_new(object, "generator", json_of_generator(&problem->generator));
    }
    if (topic == TOPIC_REGISTER) {
        json_object_set_new(object, "form",
                            json_string(problem->form == FORM_DIRECT ? "direct" : "augmented"));
    }
}

static json_t *json_of_states(const Problem *problem)
{
    const unsigned degree = problem->generator.degree;
    json_t *array = json_array();
    Bits states = problem_states(problem);
    for (size_t first = 0; first < states.length; first += degree) {
        json_array_append_new(array, json_of_reg(bits_read(&states, first, degree), degree));
    }
    bits_free(&states);
    return array;
}

static void add_division_answer(json_t *object, const Problem *problem)
{
    const Bits *given = &problem->data.bits;
    const unsigned degree = problem->generator.degree;
    const Reg remainder = problem_remainder(problem);
    json_object_set_new(object, problem->topic == TOPIC_VERIFY ? "remainder" : "crc",
                        json_of_reg(remainder, degree));
    if (problem->topic == TOPIC_ENCODE) {
        json_object_set_new(object, "codeword", json_take_bits(problem_codeword(problem)));
    } else if (problem->topic == TOPIC_REGISTER) {
        json_object_set_new(object, "states", json_of_states(problem));
    } else {
        json_object_set_new(object, "ok", json_boolean(reg_is_zero(remainder)));
    }
    if (problem->topic == TOPIC_VERIFY && reg_is_zero(remainder)) {
        json_object_set_new(object, "data",
                            json_take_bits(bits_slice(given, 0, given->length - degree)));
    }
}

static void add_answer(json_t *object, const Problem *problem)
{
    if (problem->topic == TOPIC_CHECKSUM) {
        const unsigned width = problem->word_width;
        const uint16_t sum = checksum_sum(&problem->data.bits, width);
        json_object_set_new(object, "sum", json_of_hex(reg_from(sum), width));
        json_object_set_new(object, "checksum",
                            json_of_hex(reg_from(checksum_complement(width, sum)), width));
    } else if (problem->topic == TOPIC_DETECT) {
        json_object_set_new(object, "error", json_take_bits(problem_passing_error(problem)));
        json_object_set_new(object, "received", json_take_bits(problem_corrupted_word(problem)));
    } else {
        add_division_answer(object, problem);
    }
}

json_t *json_of_problem(const Sheet *sheet, size_t index, SheetParts parts)
{
    const Problem *problem = &sheet->problems.items[index];
    const size_t variant = index / sheet->count + 1;
    const size_t number = index % sheet->count + 1;
    json_t *object = json_pack("{sI sI ss}", "variant", (json_int_t)variant, "number",
                               (json_int_t)number, "topic", topic_name(problem->topic));
    Question question = problem_question(problem);
    json_object_set_new(object, "question", json_take_text(&question.asking));
    add_question(object, problem);
    if (parts != PRINT_SHEET) {
        Document working = {.medium = &text_medium, .width = 80};
        write_problem_working(&working, problem);
        add_answer(object, problem);
        json_object_set_new(object, "answer", json_take_text(&question.solution));
        json_object_set_new(object, "explanation", json_take_text(&question.explanation));
        json_object_set_new(object, "working", json_take_text(&working.output));
    }
    question_free(&question);
    return object;
}

json_t *json_of_sheet_head(const Sheet *sheet, const char *title, SheetParts parts)
{
    json_t *head = json_pack("{so}", "title", json_of_string(title));
    if (sheet->drawn && parts != PRINT_SHEET) {
        json_object_set_new(head, "seed", json_string(phrase("%" PRIu64, sheet->seed).text));
    }
    return head;
}
