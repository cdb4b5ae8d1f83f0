#include "tutor/problems/source.h"

#include "notation/spell.h"

enum {
    TRIES_FOR_THE_BEST = 200, /* then a problem need only be sound */
    MOST_TRIES = 20000,
};

/* These ask the same of the same numbers in every variety. */
static bool varies_in_wording(Topic topic)
{
    return topic <= TOPIC_REMAINDER;
}

/* Returns whether it is new. */
static bool remember(ProblemSource *source, const Problem *problem)
{
    Text key = {0};
    text_addf(&key, "%s %u %u %zu ", spell_generator(&problem->generator).text, problem->word_width,
              varies_in_wording(problem->topic) ? 0 : problem->variety, problem->size);
    text_add_bits(&key, &problem->data.bits);
    json_t *seen = source->seen[problem->topic];
    const bool fresh = !json_object_get(seen, text_str(&key));
    json_object_set_new(seen, text_str(&key), json_null());
    text_free(&key);
    return fresh;
}

bool problem_source_draw_variety(ProblemSource *source, Topic topic, unsigned variety,
                                 Problem *problem)
{
    const bool may_run_out = topic == TOPIC_VERIFY || !varies_in_wording(topic);
    for (unsigned tries = 0; tries < MOST_TRIES; tries++) {
        const bool choosy = tries < TRIES_FOR_THE_BEST;
        *problem = (Problem){topic, {.low_first = source->shape.low_first}, .variety = variety};
        const Quality quality = topic_types[topic]->draw(&source->random, &source->shape, problem);
        if (quality >= (choosy ? QUALITY_BEST : QUALITY_SOUND) && remember(source, problem)) {
            return true;
        }
        problem_free(problem);
        variety = may_run_out && !choosy ? (variety + 1) % topic_variety_count(topic) : variety;
    }
    return false;
}

bool problem_source_draw(ProblemSource *source, Topic topic, Problem *problem)
{
    const unsigned variety = (unsigned)random_below(&source->random, topic_variety_count(topic));
    return problem_source_draw_variety(source, topic, variety, problem);
}

void problem_source_init(ProblemSource *source, const ProblemShape *shape, uint64_t seed)
{
    *source = (ProblemSource){.shape = *shape, .random = {seed}};
    for (size_t i = 0; i < TOPIC_COUNT; i++) {
        source->seen[i] = json_object();
    }
}

void problem_source_free(ProblemSource *source)
{
    for (size_t i = 0; i < TOPIC_COUNT; i++) {
        json_decref(source->seen[i]);
    }
    *source = (ProblemSource){0};
}

void problem_source_forget(ProblemSource *source, Topic topic)
{
    json_object_clear(source->seen[topic]);
}

void problem_source_exclude(ProblemSource *source, const Problem *problem)
{
    remember(source, problem);
}
