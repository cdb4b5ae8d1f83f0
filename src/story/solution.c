#include "story/solution.h"

#include "core/owned_bits.h"
#include "story/checksum.h"
#include "story/division.h"

const Story *solution_story(const Problem *problem, Subject *draft)
{
    const bool detect = problem->topic == TOPIC_DETECT;
    *draft = (Subject){.named.model.generator = problem->generator};
    draft->data.bits = detect ? problem_corrupted_word(problem) : bits_clone(&problem->data.bits);
    draft->options.received = detect || problem->topic == TOPIC_VERIFY;
    draft->options.forms = problem->form == FORM_DIRECT ? SHOW_DIRECT : SHOW_AUGMENTED;
    if (problem->topic == TOPIC_CHECKSUM) { /* the story compares it with a CRC: ATM's will do */
        draft->named.model.generator = (Generator){8, reg_from(0x07)};
        return &checksum_story;
    }
    return problem->topic == TOPIC_REGISTER ? &register_story : &division_story;
}

void solution_set(const Problem *problem, StoryContext *context)
{
    if (problem->topic == TOPIC_CHECKSUM) {
        checksum_restart(context, problem->word_width);
    }
}
