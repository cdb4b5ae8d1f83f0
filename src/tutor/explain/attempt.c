#include "tutor/explain/attempt.h"

#include "core/poly.h"

/* Below this degree the sum is done by hand, and a programmer's slips would be coincidences. */
enum {
    LEAST_PROGRAMMED_DEGREE = 8
};

Attempt attempt_right(Feeds *feeds, const NamedModel *named, bool received)
{
    return (Attempt){.feed = feeds_get(feeds, false, ENCODING_RIGHT),
                     .named = *named,
                     .received = received,
                     .zeros = received ? 0 : named->model.generator.degree};
}

/* It is the same register r clocks later.  Modulo G, x^r is the taps. */
Reg attempt_direct_start(const Attempt *attempt)
{
    const Model *model = &attempt->named.model;
    return poly_multiply_mod(model->init, model->generator.taps, &model->generator);
}

unsigned mistake_variants(Mistake kind)
{
    switch (kind) {
    case MISTAKE_ZEROS_TWICE:
    case MISTAKE_TOP_BIT:
        return 2;
    case MISTAKE_TOO_SMALL:
    case MISTAKE_REVERSED_GENERATOR:
        return 3;
    case MISTAKE_OTHER_MODEL:
        return (unsigned)catalogue_size;
    case MISTAKE_HEX_AS_TEXT:
        return ENCODING_COUNT;
    default:
        return 1;
    }
}

static bool is_programmed(const Attempt *attempt)
{
    const Model *model = &attempt->named.model;
    return model->generator.degree >= LEAST_PROGRAMMED_DEGREE || !model_is_plain(model);
}

static bool change_model(Attempt *attempt, MistakeVariant mistake)
{
    const Model right = attempt->named.model;
    if (mistake.kind == MISTAKE_AUGMENTED_INIT) {
        attempt->preloaded = true;
        return !reg_is_zero(right.init);
    }
    if (mistake.kind == MISTAKE_PLAIN_DIVISION) {
        attempt->named = (NamedModel){.model.generator = right.generator};
        return !model_is_plain(&right);
    }
    const CatalogueEntry *entry = &catalogue[mistake.variant];
    const Data *data = &attempt->feed->data;
    attempt->named = (NamedModel){.model = entry->model, .entry = entry};
    return entry->model.generator.degree == right.generator.degree &&
           !model_equal(&entry->model, &right) &&
           (!entry->model.refin || data->kind != DATA_HEX || data->bits.length % 8 == 0);
}

/* The divisor whose bits, top one included, are `bits`; of degree 0 if there is none. */
static Generator divisor_from(Reg bits)
{
    const unsigned degree = reg_is_zero(bits) ? 0 : reg_length(bits) - 1;
    return (Generator){degree, reg_truncate(bits, degree)};
}

static Generator reversed(const Generator *generator)
{
    const Reg bits = reg_shift_in(reg_reflect(generator->taps, generator->degree), true);
    if (generator_bit(generator, 0)) {
        return (Generator){generator->degree, reg_truncate(bits, generator->degree)};
    }
    return divisor_from(bits);
}

static bool change_generator(Attempt *attempt, MistakeVariant mistake)
{
    Model *model = &attempt->named.model;
    const Generator right = model->generator;
    Generator used = mistake.kind == MISTAKE_TOP_BIT ? divisor_from(right.taps) : reversed(&right);
    if (mistake.variant == DIVISOR_TAPS_REVERSED) {
        used = (Generator){right.degree, reg_reflect(right.taps, right.degree)};
    }
    const bool shorter = used.degree < right.degree;
    if (used.degree == 0 || generator_equal(&used, &right) ||
        (mistake.variant == DIVISOR_SAME_ZEROS && (!shorter || attempt->received)) ||
        (mistake.variant == DIVISOR_TAPS_REVERSED && !is_programmed(attempt))) {
        return false;
    }
    attempt->named.entry = NULL;
    model->generator = used;
    model->init = reg_truncate(model->init, used.degree);
    model->xorout = reg_truncate(model->xorout, used.degree);
    if (mistake.variant == DIVISOR_OWN_ZEROS && !attempt->received) {
        attempt->zeros = used.degree;
    }
    return true;
}

static bool change_feed(Attempt *attempt, Feeds *feeds, MistakeVariant mistake)
{
    const Encoding encoding = (Encoding)mistake.variant;
    const bool unusual = encoding > ENCODING_LOWER && encoding < ENCODING_HEX;
    if (mistake.kind == MISTAKE_BYTES_REVERSED) {
        attempt->bytes_reversed = true;
    } else if (encoding == ENCODING_RIGHT || (unusual && !is_programmed(attempt))) {
        return false;
    }
    attempt->pasted = unusual;
    attempt->feed = feeds_get(feeds, attempt->bytes_reversed, encoding);
    return attempt->feed != NULL;
}

static bool ends_in_zeros(const Attempt *attempt)
{
    const Bits *wire = feed_wire(attempt->feed, &attempt->named.model);
    return wire->length > attempt->zeros &&
           bits_next_one(wire, wire->length - attempt->zeros) == BITS_NONE;
}

static bool change_zeros(Attempt *attempt, MistakeVariant mistake)
{
    const unsigned degree = attempt->named.model.generator.degree;
    if (mistake.kind == MISTAKE_EXTRA_ZERO) {
        attempt->zeros = attempt->received ? degree + 1 : attempt->zeros + 1;
        return true;
    }
    if (mistake.kind == MISTAKE_ZEROS_TWICE && mistake.variant == TWICE_APPENDED) {
        attempt->zeros += degree;
        return true;
    }
    const bool possible =
        !attempt->received && (mistake.kind == MISTAKE_NO_ZEROS || ends_in_zeros(attempt));
    attempt->zeros = 0;
    return possible;
}

bool attempt_make(Attempt *attempt, Feeds *feeds, MistakeVariant mistake)
{
    const unsigned degree = attempt->named.model.generator.degree;
    switch (mistake_catalogue[mistake.kind].aspect) {
    case ASPECT_MODEL:
        return change_model(attempt, mistake);
    case ASPECT_GENERATOR:
        return change_generator(attempt, mistake);
    case ASPECT_BYTE_ORDER:
    case ASPECT_ENCODING:
        return change_feed(attempt, feeds, mistake);
    case ASPECT_ZEROS:
        return change_zeros(attempt, mistake);
    case ASPECT_ARITHMETIC:
        attempt->arithmetic = mistake.kind == MISTAKE_INTEGER_DIVISION
                                  ? ARITHMETIC_INTEGER
                                  : (Arithmetic)(ARITHMETIC_SKIP_AND_KEEP + mistake.variant);
        return !attempt->pasted;
    case ASPECT_REPORT:
        attempt->report = mistake.kind == MISTAKE_GAVE_QUOTIENT ? REPORT_QUOTIENT : REPORT_SWAPPED;
        return attempt->report == REPORT_QUOTIENT || (degree % 8 == 0 && degree > 8);
    case ASPECT_BASE:
        attempt->in_decimal = true;
        return true;
    }
    return false;
}
