#include "view/channel/input.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/limit.h"
#include "core/owned_bits.h"
#include "narration/findings.h"
#include "notation/spell.h"
#include "view/channel/stepping.h"
#include "view/requests.h"

enum {
    LONGEST_PREFILL = 256,
    SETTING_MILLISECONDS = 100, /* a lesson cannot wait for the worker to find its error */
};

/* Lines typed bits up with the end of the word.  Only zeros may stick out in front. */
static bool line_up(const Channel *channel, const Bits *typed, Bits *word, Fault *fault)
{
    const size_t length = channel->sent.length;
    const size_t count = MIN(typed->length, length);
    if (bits_next_one(typed, 0) < typed->length - count) {
        return fault_say(fault, "That is %s, and the word on the wire has only %s.",
                         spell_count(typed->length, "bit").text, spell_number(length).text);
    }
    *word = bits_new(length);
    bits_copy(word, length - count, typed, typed->length - count, count);
    return true;
}

static bool read_mask(const Channel *channel, const char *typed, Bits *error, Fault *fault)
{
    Data data;
    if (!word_read(typed, strlen(typed), NULL, channel->model.generator.degree, &data, fault)) {
        return false;
    }
    const bool read = data.kind == DATA_TEXT
                          ? fault_say(fault, "Type bits, hex, or a polynomial such as x^7+1.")
                          : line_up(channel, &data.bits, error, fault);
    data_free(&data);
    return read;
}

/* A polynomial cannot show leading zeros, and hex may need up to three more than there are. */
static bool has_right_length(const Data *data, size_t length)
{
    const size_t typed = data->bits.length;
    return data->kind == DATA_POLYNOMIAL || typed == length ||
           (data->kind == DATA_HEX && typed > length && typed < length + 4);
}

static bool read_received(const Channel *channel, const char *typed, Bits *error, Fault *fault)
{
    Data data;
    if (!word_read(typed, strlen(typed), NULL, channel->model.generator.degree, &data, fault)) {
        return false;
    }
    bool read = has_right_length(&data, channel->sent.length)
                    ? data_suits_model(&data, &channel->model, fault)
                    : fault_say(fault, "That is %s, and the word that was sent has %s.",
                                spell_count(data.bits.length, "bit").text,
                                spell_number(channel->sent.length).text);
    if (read) {
        Bits wire = data_wire(&data, &channel->model);
        read = line_up(channel, &wire, error, fault);
        bits_free(&wire);
    }
    if (read) {
        bits_xor(error, 0, &channel->sent);
    }
    data_free(&data);
    return read;
}

typedef bool (*ErrorReader)(const Channel *channel, const char *typed, Bits *error, Fault *fault);

/* With a `reading`, it only describes the error; without, it loads it. */
static bool take(void *owner, ErrorReader read, const char *typed, Text *reading, Fault *fault)
{
    Channel *channel = ((ViewContext *)owner)->state;
    Bits error = {0};
    if (!read(channel, typed, &error, fault)) {
        return false;
    }
    if (!reading) {
        channel_set_error(channel, error);
        return true;
    }
    text_addf(reading, "%s: E(x) = %s", spell_count(bits_weight(&error, error.length), "flip").text,
              spell_polynomial(&error, 5).text);
    bits_free(&error);
    return true;
}

static bool preview_mask(void *owner, const char *typed, Text *reading, Fault *fault)
{
    return take(owner, read_mask, typed, reading, fault);
}

static bool accept_mask(void *owner, const char *typed, Fault *fault)
{
    return take(owner, read_mask, typed, NULL, fault);
}

static bool preview_received(void *owner, const char *typed, Text *reading, Fault *fault)
{
    return take(owner, read_received, typed, reading, fault);
}

static bool accept_received(void *owner, const char *typed, Fault *fault)
{
    return take(owner, read_received, typed, NULL, fault);
}

void channel_ask_mask(ViewContext *context)
{
    Prompt prompt = {.label = "Error mask", .preview = preview_mask, .accept = accept_mask};
    text_add(&prompt.question, "A 1 for each bit to flip, or a polynomial such as x^3+1. It lines "
                               "up with the end of the word on the wire.");
    request_prompt(context, prompt);
}

void channel_ask_received(ViewContext *context)
{
    const Channel *channel = context->state;
    Prompt prompt = {.label = "Received", .preview = preview_received, .accept = accept_received};
    text_addf(&prompt.question, "The word that arrives, CRC included: %s.",
              spell_count(channel->sent.length, "bit").text);
    if (channel->sent.length <= LONGEST_PREFILL) {
        text_add(&prompt.initial, channel->model.refin ? "wire:" : "");
        text_add_bits(&prompt.initial, &channel->reception.timeline.codeword);
    }
    request_prompt(context, prompt);
}

void channel_throw(Channel *channel)
{
    const Flips flips = flips_random_of_kind(&channel->random, channel->next_kind,
                                             channel->sent.length, channel->model.generator.degree);
    channel_set_flips(channel, &flips, ORIGIN_OTHER);
    if (!channel->kind_is_fixed) {
        channel->next_kind = (channel->next_kind + 1) % ERROR_KINDS;
    }
}

static void describe_kind(void *owner, size_t item, Text *name, Text *detail, Text *about)
{
    static const char *const details[] = {"one flip", "two flips", "3, 5 or 7 flips",
                                          "flips close together", "the four kinds by turns"};
    (void)owner;
    text_add(name, item < ERROR_KINDS ? error_kind_name((ErrorKind)item) : "mixed");
    text_add(detail, details[item]);
    text_add(about, "Throws one now. After that, r throws another.");
}

static bool choose_kind(void *owner, size_t item)
{
    Channel *channel = ((ViewContext *)owner)->state;
    channel->kind_is_fixed = item < ERROR_KINDS;
    channel->next_kind = (ErrorKind)(item % ERROR_KINDS);
    channel_throw(channel);
    return true;
}

void channel_ask_kind(ViewContext *context)
{
    const Channel *channel = context->state;
    request_menu(context, (Menu){.title = "Random error",
                                 .count = ERROR_KINDS + 1,
                                 .selected = channel->kind_is_fixed ? channel->next_kind : 0,
                                 .describe = describe_kind,
                                 .choose = choose_kind});
}

static bool set_powers(Channel *channel, const char *list, Fault *fault)
{
    Bits error = bits_new(channel->sent.length);
    char *end = NULL;
    do {
        const uint64_t power = strtoull(list, &end, 10);
        if (!isdigit((unsigned char)*list) || power >= error.length || (*end && *end != ',')) {
            bits_free(&error);
            return fault_say(fault, "After flips: come powers from 0 to %zu, with commas between.",
                             channel->sent.length - 1);
        }
        bits_set(&error, error.length - 1 - (size_t)power, true);
        list = end + 1;
    } while (*end);
    channel_set_error(channel, error);
    return true;
}

static bool set_place(Channel *channel, const char *value, Fault *fault)
{
    static const char prefix[] = "flips:";
    if (strncmp(value, prefix, strlen(prefix)) == 0) {
        return set_powers(channel, value + strlen(prefix), fault);
    }
    if (strncmp(value, "verify", strlen("verify")) != 0 &&
        strncmp(value, "recover", strlen("recover")) != 0) {
        return fault_say(fault, "A place in the Channel view is verify, verify:BIT, or an error's "
                                "powers, as in flips:7,0.");
    }
    Position position;
    if (!position_read(&channel->reception.timeline, value, &position, fault)) {
        return false;
    }
    channel_go_to(channel, position);
    return true;
}

static bool pick(const char *const names[3], const char *value, unsigned *choice, Fault *fault)
{
    for (*choice = 0; *choice < 3; ++*choice) {
        if (strcmp(names[*choice], value) == 0) {
            return true;
        }
    }
    return fault_say(fault, "The choices are %s, %s and %s.", names[0], names[1], names[2]);
}

static bool set_undetected(ViewContext *context, const char *value, Fault *fault)
{
    Channel *channel = context->state;
    static const char *const names[] = {"generator", "lightest", "odd"};
    unsigned origin = 0;
    if (!pick(names, value, &origin, fault)) {
        return false;
    }
    unsigned left = subject_patience(context->subject, SETTING_MILLISECONDS);
    const Watch watch = watch_work(&left);
    profile_search_length(&channel->survey.profile, (uint32_t)channel->data_bits, &watch);
    const Flips flips = channel_undetected(channel, origin);
    if (flips.weight == 0) {
        return fault_say(fault, "No such error passes with this data and generator.");
    }
    channel_set_flips(channel, &flips, origin);
    return true;
}

static bool set_chart(Channel *channel, const char *value, Fault *fault)
{
    static const char *const names[CHARTS] = {"weight", "burst", "compare"};
    unsigned chart = 0;
    if (!pick(names, value, &chart, fault)) {
        return false;
    }
    channel->chart = chart;
    channel->chart_in_front = true;
    return true;
}

bool channel_configure(ViewContext *context, const char *name, const char *value, Fault *fault)
{
    if (strcmp(name, "error") == 0) {
        return accept_mask(context, value, fault);
    }
    if (strcmp(name, "received") == 0) {
        return accept_received(context, value, fault);
    }
    if (strcmp(name, "undetected") == 0) {
        return set_undetected(context, value, fault);
    }
    if (strcmp(name, "chart") == 0) {
        return set_chart(context->state, value, fault);
    }
    if (strcmp(name, "at") == 0) {
        return set_place(context->state, value, fault);
    }
    return fault_say(fault, "This view's settings are error, received, undetected, chart and at.");
}
