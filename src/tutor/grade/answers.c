#include "tutor/grade/answers.h"

#include "core/owned_bits.h"
#include "core/poly.h"
#include "tutor/grade/right_rows.h"

Answers answers_for(const Bits *data, const Generator *generator, bool received)
{
    const unsigned appended = received ? 0 : generator->degree;
    Answers answers = {.generator = generator, .data = data, .received = received};
    answers.divisor = bits_from_generator(generator);
    answers.dividend = bits_extend(data, reg_from(0), appended);
    answers.quotient = right_rows_quotient(&answers.dividend, generator);
    const Reg remainder = poly_remainder(&answers.dividend, generator);
    answers.remainder = bits_from_reg(remainder, generator->degree);
    answers.codeword = bits_extend(data, remainder, appended);
    return answers;
}

void answers_free(Answers *answers)
{
    bits_free(&answers->divisor);
    bits_free(&answers->dividend);
    bits_free(&answers->quotient);
    bits_free(&answers->remainder);
    bits_free(&answers->codeword);
}
