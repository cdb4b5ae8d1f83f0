#include "tutor/problems/source.h"

#include "base/array.h"
#include "core/checksum.h"
#include "core/owned_bits.h"
#include "notation/spell.h"
#include "tutor/mistaken.h"

enum {
    TRIES_FOR_THE_BEST = 200, /* then a problem need only be sound */
    MOST_TRIES = 20000,
};

typedef enum {
    QUALITY_POOR,  /* a common mistake gives the right answer */
    QUALITY_SOUND, /* each gives a wrong one */
    QUALITY_BEST,  /* and one of its own, so that it can be named */
} Quality;

static unsigned draw_between(Random *random, unsigned least, unsigned most)
{
    return least + (unsigned)random_below(random, most - least + 1);
}

/* It ends in 1 and, from degree 2, has a term in the middle, as useful generators do. */
static Generator draw_generator(Random *random, const ProblemShape *shape, Topic topic)
{
    Generator generator = shape->generator;
    if (generator.degree > 0) {
        return generator;
    }
    generator.degree = shape->degree;
    if (generator.degree == 0) {
        generator.degree = draw_between(random, 3, topic == TOPIC_REGISTER ? 4 : 5);
    }
    Reg middle = {0};
    while (generator.degree > 1 && reg_is_zero(middle)) {
        middle = random_reg(random, generator.degree - 1);
    }
    generator.taps = reg_shift_in(middle, true);
    return generator;
}

static Bits draw_bits(Random *random, size_t length)
{
    Bits bits = bits_new(length);
    random_fill(random, &bits);
    return bits;
}

static void draw_checksum(Random *random, const ProblemShape *shape, Problem *problem)
{
    unsigned width = 4U << draw_between(random, 0, 2);
    size_t words = draw_between(random, 3, width == 4 ? 5 : 4);
    if (shape->bits > 0) {
        while (width > 4 && (shape->bits % width != 0 || shape->bits / width < 2)) {
            width /= 2;
        }
        words = MAX(2, (shape->bits + width - 1) / width);
    }
    problem->word_width = width;
    problem->data.bits = draw_bits(random, words * width);
}

/* Turns the data into its codeword, with up to two bits flipped. */
static void transmit(Random *random, Problem *problem, bool damaged)
{
    const Reg crc = crc_run(&problem->generator, FORM_DIRECT, reg_from(0), &problem->data.bits);
    Bits word = bits_extend(&problem->data.bits, crc, problem->generator.degree);
    const unsigned flips = damaged ? draw_between(random, 1, 2) : 0;
    for (unsigned i = 0; i < flips; i++) {
        bits_flip(&word, draw_between(random, 1, (unsigned)word.length - 1));
    }
    bits_free(&problem->data.bits);
    problem->data.bits = word;
}

static Quality quality_of_division(const Bits *data, const Generator *generator)
{
    const Reg crc = mistaken_crc(MISTAKE_NONE, data, generator);
    bool muddled = reg_equal(crc, reg_reflect(crc, generator->degree));
    Reg gives[HAND_MISTAKES];
    for (size_t i = 0; i < HAND_MISTAKES; i++) {
        gives[i] = mistaken_crc(hand_mistakes[i], data, generator);
        if (reg_equal(crc, gives[i]) && !generator_hides(hand_mistakes[i], generator)) {
            return QUALITY_POOR;
        }
        for (size_t earlier = 0; earlier < i; earlier++) {
            muddled = muddled || reg_equal(gives[earlier], gives[i]);
        }
    }
    return muddled ? QUALITY_SOUND : QUALITY_BEST;
}

static Quality quality_of_checksum(const Problem *problem)
{
    const Bits *data = &problem->data.bits;
    const uint16_t checksum = checksum_of(data, problem->word_width);
    const uint16_t dropped = mistaken_checksum(MISTAKE_DROPPED_CARRY, data, problem->word_width);
    const uint16_t by_xor = mistaken_checksum(MISTAKE_XOR_SUM, data, problem->word_width);
    /* Zero has two spellings, and so two defensible answers. */
    if (checksum == dropped || checksum == by_xor || checksum == 0) {
        return QUALITY_POOR;
    }
    return dropped == by_xor ? QUALITY_SOUND : QUALITY_BEST;
}

/* `twist` is the topic's one variation: polynomials, a damaged word, or the direct form. */
static Quality draw_candidate(ProblemSource *source, bool twist, Problem *problem)
{
    Random *random = &source->random;
    const Topic topic = problem->topic;
    if (topic == TOPIC_CHECKSUM) {
        draw_checksum(random, &source->shape, problem);
        return quality_of_checksum(problem);
    }
    problem->generator = draw_generator(random, &source->shape, topic);
    size_t length = source->shape.bits;
    if (length == 0) {
        length = topic == TOPIC_REGISTER ? draw_between(random, 5, 7) : draw_between(random, 6, 10);
    }
    problem->data.bits = draw_bits(random, length);
    bits_set(&problem->data.bits, 0, true); /* so that its polynomial shows its length */
    problem->data.kind = topic == TOPIC_ENCODE && twist ? DATA_POLYNOMIAL : DATA_BITS;
    problem->form = topic == TOPIC_REGISTER && twist ? FORM_DIRECT : FORM_AUGMENTED;
    if (topic == TOPIC_DETECT) {
        return QUALITY_BEST;
    }
    const Quality quality = quality_of_division(&problem->data.bits, &problem->generator);
    if (topic == TOPIC_VERIFY) {
        transmit(random, problem, twist);
        return twist == reg_is_zero(problem_remainder(problem)) ? QUALITY_POOR : quality;
    }
    return quality;
}

/* The same numbers in another wording are the same problem.  Returns whether it is new. */
static bool remember(ProblemSource *source, const Problem *problem)
{
    Text key = {0};
    text_addf(&key, "%s %u ", spell_generator(&problem->generator).text, problem->word_width);
    text_add_bits(&key, &problem->data.bits);
    json_t *seen = source->seen[problem->topic];
    const bool fresh = !json_object_get(seen, text_str(&key));
    json_object_set_new(seen, text_str(&key), json_null());
    text_free(&key);
    return fresh;
}

bool problem_source_draw(ProblemSource *source, Topic topic, Problem *problem)
{
    const uint64_t odds = topic == TOPIC_ENCODE ? 3 : 2;
    bool twist = random_below(&source->random, odds) == 0;
    for (unsigned tries = 0; tries < MOST_TRIES; tries++) {
        const bool choosy = tries < TRIES_FOR_THE_BEST;
        *problem = (Problem){.topic = topic};
        const Quality quality = draw_candidate(source, twist, problem);
        if (quality >= (choosy ? QUALITY_BEST : QUALITY_SOUND) && remember(source, problem)) {
            return true;
        }
        problem_free(problem);
        /* One kind of received word may have run out. */
        twist = twist != (topic == TOPIC_VERIFY && !choosy);
    }
    return false;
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
