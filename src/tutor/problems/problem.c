#include "tutor/problems/problem.h"

#include "core/owned_bits.h"

Reg problem_remainder(const Problem *problem)
{
    const Form form = problem->topic == TOPIC_VERIFY ? FORM_AUGMENTED : FORM_DIRECT;
    return crc_run(&problem->generator, form, reg_from(0), &problem->data.bits);
}

Bits problem_codeword(const Problem *problem)
{
    return bits_extend(&problem->data.bits, problem_remainder(problem),
                       problem->topic == TOPIC_VERIFY ? 0 : problem->generator.degree);
}

void problem_free(Problem *problem)
{
    data_free(&problem->data);
}

Bits problem_clocked_bits(const Problem *problem)
{
    return bits_extend(&problem->data.bits, reg_from(0),
                       problem->form == FORM_AUGMENTED ? problem->generator.degree : 0);
}

Bits problem_states(const Problem *problem)
{
    const unsigned degree = problem->generator.degree;
    Bits input = problem_clocked_bits(problem);
    Bits states = bits_new(input.length * degree);
    Reg cells = {0};
    for (size_t i = 0; i < input.length; i++) {
        cells = crc_step(&problem->generator, problem->form, cells, bits_get(&input, i)).after;
        bits_xor_reg(&states, i * degree, cells, degree);
    }
    bits_free(&input);
    return states;
}

Bits problem_passing_error(const Problem *problem)
{
    Bits error = bits_new(problem->data.bits.length + problem->generator.degree);
    Bits generator = bits_from_generator(&problem->generator);
    bits_xor(&error, (error.length - generator.length) / 2, &generator);
    bits_free(&generator);
    return error;
}

Bits problem_corrupted_word(const Problem *problem)
{
    Bits word = problem_codeword(problem);
    Bits error = problem_passing_error(problem);
    bits_xor(&word, 0, &error);
    bits_free(&error);
    return word;
}
