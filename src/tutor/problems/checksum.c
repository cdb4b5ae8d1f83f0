#include "narration/checksum.h"
#include "tutor/problems/pitfalls.h"
#include "tutor/problems/topic.h"
#include "tutor/problems/word_answer.h"

static Phrase spell(const Problem *problem, uint16_t word)
{
    return checksum_spell(problem->word_width, word);
}

static uint16_t sum_of(const Problem *problem)
{
    return checksum_sum(&problem->data.bits, problem->word_width);
}

static uint16_t right_checksum(const Problem *problem)
{
    return checksum_of(&problem->data.bits, problem->word_width);
}

static void wording(Text *text, const Problem *problem)
{
    const Bits *data = &problem->data.bits;
    const unsigned width = problem->word_width;
    text_addf(text, "Using %u-bit words, find the Internet checksum of", width);
    if (data->length % width != 0 || problem->data.kind == DATA_TEXT) {
        text_add(text, " "); /* cutting it into words is part of the problem */
        text_add_problem_data(text, problem);
    } else {
        for (size_t i = 0; i < data->length / width; i++) {
            text_addf(text, " %s", spell(problem, checksum_word(data, width, i)).text);
        }
    }
    text_add(text, ".");
}

static void answer(Text *text, const Problem *problem)
{
    text_add(text, spell(problem, right_checksum(problem)).text);
}

static void hint(Text *text, const Problem *problem, unsigned level)
{
    if (level == 0) {
        text_add(text, "Add the words as ordinary numbers, with carries. It is not XOR.");
    } else if (level == 1) {
        text_add(text, "A carry out of the top comes round and is added at the bottom. The "
                       "checksum is the final sum with every bit flipped.");
    } else {
        text_addf(text, "The sum is %s. One step is left.", spell(problem, sum_of(problem)).text);
    }
}

static void explanation(Text *text, const Problem *problem)
{
    text_addf(text,
              "With every carry out of the top brought round, the words add up to %s. Flipping "
              "each bit gives the checksum, %s.",
              spell(problem, sum_of(problem)).text, spell(problem, right_checksum(problem)).text);
}

static Reply judge(const Problem *problem, const char *text, Text *feedback)
{
    const unsigned width = problem->word_width;
    const SumPitfalls pitfalls = sum_pitfalls_of(&problem->data.bits, width);
    const WordAnswer typed = word_answer_read(text, width);
    const char *cause = "Check each column, and each carry that comes round.";
    if (typed.count == 0) {
        return reply_with(REPLY_INCOMPLETE, feedback, "Type the checksum, as %u bits or in hex.",
                          width);
    }
    if (word_answer_is(&typed, right_checksum(problem))) {
        return REPLY_RIGHT;
    }
    if (word_answer_is(&typed, sum_of(problem))) {
        cause = "That is the sum. The checksum is the sum with every bit flipped.";
    } else if (word_answer_is(&typed, pitfalls.carries_dropped)) {
        cause = "Did you drop the carries out of the top? Each is added back at the bottom.";
    } else if (word_answer_is(&typed, pitfalls.by_xor)) {
        cause = "Did you XOR the words? The checksum adds them, with carries.";
    }
    return reply_with(REPLY_WRONG, feedback, "%s", cause);
}

const TopicRules checksum_rules = {
    .name = "checksum",
    .prompt = "the checksum, in bits or hex",
    .wording = wording,
    .answer = answer,
    .hint = hint,
    .explanation = explanation,
    .judge = judge,
};
