#include "core/owned_bits.h"
#include "notation/spell.h"
#include "tutor/problems/topic.h"
#include "tutor/problems/typed.h"

typedef enum {
    SAYS_NOTHING,
    SAYS_ACCEPT,
    SAYS_REJECT,
} Decision;

static bool is_accepted(const Problem *problem)
{
    return reg_is_zero(problem_remainder(problem));
}

static Bits recovered(const Problem *problem)
{
    const Bits *word = &problem->data.bits;
    return bits_slice(word, 0, word->length - problem->generator.degree);
}

static void add_recovered(Text *text, const Problem *problem)
{
    Bits data = recovered(problem);
    text_add_bits(text, &data);
    bits_free(&data);
}

static Phrase spell_remainder(const Problem *problem)
{
    return spell_reg(problem_remainder(problem), problem->generator.degree);
}

static void wording(Text *text, const Problem *problem)
{
    text_add(text, "The received word is ");
    text_add_problem_data(text, problem);
    text_addf(text,
              " and the generator is %s. Does the receiver accept it or reject it? If it "
              "is accepted, what is the data?",
              spell_generator(&problem->generator).text);
}

static void answer(Text *text, const Problem *problem)
{
    if (is_accepted(problem)) {
        text_add(text, "accept, data ");
        add_recovered(text, problem);
    } else {
        text_addf(text, "reject, remainder %s", spell_remainder(problem).text);
    }
}

static void hint(Text *text, const Problem *problem, unsigned level)
{
    if (level == 0) {
        text_add(text, "Divide the whole word by the generator, with no zeros appended.");
    } else if (level == 1) {
        text_addf(text,
                  "Accept only if the remainder is zero. The data is then the word without its "
                  "last %s.",
                  spell_count(problem->generator.degree, "bit").text);
    } else {
        hint_first_subtraction(text, &problem->data.bits, &problem->generator);
    }
}

static void explanation(Text *text, const Problem *problem)
{
    text_addf(text, "Dividing the whole word by %s leaves %s",
              spell_generator(&problem->generator).text, spell_remainder(problem).text);
    if (!is_accepted(problem)) {
        text_add(text, ". Every codeword leaves zero, so this one was damaged and is rejected.");
        return;
    }
    text_addf(text, ", so no error is detected. Dropping the last %s leaves the data, ",
              spell_count(problem->generator.degree, "bit").text);
    add_recovered(text, problem);
    text_add(text, ".");
}

/* "No error" and "not valid" each mean the opposite of their second word. */
static Decision decision_of(const Typed *typed)
{
    const bool negated = typed_says(typed, "no not n");
    if (typed_says(typed, "reject rejected rejects discard discarded")) {
        return SAYS_REJECT;
    }
    if (typed_says(typed, "accept accepted accepts")) {
        return typed_says(typed, "not") ? SAYS_REJECT : SAYS_ACCEPT;
    }
    if (typed_says(typed, "error errors corrupt corrupted damaged invalid bad wrong")) {
        return negated ? SAYS_ACCEPT : SAYS_REJECT;
    }
    if (negated || (typed->count == 0 && typed_says(typed, "r"))) {
        return SAYS_REJECT;
    }
    return typed_says(typed, "yes y a ok okay valid good correct intact") ? SAYS_ACCEPT
                                                                          : SAYS_NOTHING;
}

static Reply judge_accepted(const Problem *problem, const Typed *typed, Text *feedback)
{
    Bits data = recovered(problem);
    Reply reply = REPLY_INCOMPLETE;
    bool kept_crc = false;
    for (size_t i = 0; i < typed->count && reply != REPLY_WRONG; i++) {
        const TypedNumber *number = &typed->numbers[i];
        kept_crc = typed_number_is(number, &problem->data.bits);
        if (typed_number_is(number, &data)) {
            reply = REPLY_RIGHT;
        } else if (bits_significant(&number->bits) > 0) { /* zeros are the remainder */
            reply = REPLY_WRONG;
        }
    }
    bits_free(&data);
    if (reply == REPLY_INCOMPLETE) {
        text_add(feedback, "Yes, it is accepted. Now add the data that it carries.");
    } else if (reply == REPLY_WRONG) {
        text_add(feedback, kept_crc ? "That is the whole word, with the CRC still on its end."
                                    : "That is not the data. The data is not the quotient: it "
                                      "stands in the word itself, in front of the CRC.");
    }
    return reply;
}

static Reply judge_rejected(const Problem *problem, const Typed *typed, Text *feedback)
{
    for (size_t i = 0; i < typed->count; i++) {
        const TypedNumber value = {typed->numbers[i].bits, false};
        if (!typed_number_is_reg(&value, problem_remainder(problem), problem->generator.degree)) {
            return reply_with(REPLY_WRONG, feedback,
                              "It is rejected, but that is not its remainder. Did you append "
                              "zeros? The receiver does not.");
        }
    }
    return REPLY_RIGHT;
}

static Reply judge_typed(const Problem *problem, const Typed *typed, Text *feedback)
{
    Decision decision = decision_of(typed);
    if (decision == SAYS_NOTHING && typed->count == 0) {
        return reply_with(REPLY_INCOMPLETE, feedback, "Type reject, or accept and the data.");
    }
    if (decision == SAYS_NOTHING) { /* a remainder or the data speaks for itself */
        const Bits *bits = &typed->numbers[typed->count - 1].bits;
        Bits data = recovered(problem);
        const bool remainder = bits->length <= problem->generator.degree &&
                               !(is_accepted(problem) && bits_same_value(bits, &data));
        decision = remainder && bits_significant(bits) > 0 ? SAYS_REJECT : SAYS_ACCEPT;
        bits_free(&data);
    }
    if ((decision == SAYS_ACCEPT) != is_accepted(problem)) {
        return reply_with(REPLY_WRONG, feedback,
                          "Divide the whole word again, checking each XOR, and see whether the "
                          "remainder is zero.");
    }
    return decision == SAYS_ACCEPT ? judge_accepted(problem, typed, feedback)
                                   : judge_rejected(problem, typed, feedback);
}

static Reply judge(const Problem *problem, const char *text, Text *feedback)
{
    Typed typed;
    const Reply reply = typed_read(text, &typed, feedback) ? judge_typed(problem, &typed, feedback)
                                                           : REPLY_INCOMPLETE;
    typed_free(&typed);
    return reply;
}

const TopicRules verify_rules = {
    .name = "verify",
    .prompt = "reject, or accept and the data",
    .wording = wording,
    .answer = answer,
    .hint = hint,
    .explanation = explanation,
    .judge = judge,
};
