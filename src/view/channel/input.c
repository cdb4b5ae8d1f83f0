#include "view/channel/input.h"

#include "core/owned_bits.h"
#include "narration/findings.h"
#include "notation/spell.h"
#include "story/channel/settings.h"
#include "view/requests.h"

enum {
    LONGEST_PREFILL = 256,
};

/* Frees the error. */
static bool describe_error(Text *reading, Bits *error)
{
    text_addf(reading, "%s: E(x) = %s", spell_count(bits_weight(error, error->length), "flip").text,
              spell_polynomial(error, 5).text);
    bits_free(error);
    return true;
}

static bool preview_mask(void *owner, const char *typed, Text *reading, Fault *fault)
{
    Bits error = {0};
    return channel_read_mask(((StoryContext *)owner)->state, typed, &error, fault) &&
           describe_error(reading, &error);
}

static bool preview_received(void *owner, const char *typed, Text *reading, Fault *fault)
{
    Bits error = {0};
    return channel_read_received(((StoryContext *)owner)->state, typed, &error, fault) &&
           describe_error(reading, &error);
}

void channel_ask_mask(StoryContext *context)
{
    Prompt prompt = {.label = "Error mask", .preview = preview_mask, .setting = "error"};
    text_add(&prompt.question, "A 1 for each bit to flip, or a polynomial such as x^3+1. It lines "
                               "up with the end of the word on the wire.");
    request_prompt(context, prompt);
}

void channel_ask_received(StoryContext *context)
{
    const Channel *channel = context->state;
    Prompt prompt = {.label = "Received", .preview = preview_received, .setting = "received"};
    text_addf(&prompt.question, "The word that arrives, CRC included: %s.",
              spell_count(channel->sent.length, "bit").text);
    if (channel->sent.length <= LONGEST_PREFILL) {
        text_add(&prompt.initial, channel->model.refin ? "wire:" : "");
        text_add_bits(&prompt.initial, &channel->reception.timeline.codeword);
    }
    request_prompt(context, prompt);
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
    Channel *channel = ((StoryContext *)owner)->state;
    channel->kind_is_fixed = item < ERROR_KINDS;
    channel->next_kind = (ErrorKind)(item % ERROR_KINDS);
    channel_throw(channel);
    return true;
}

void channel_ask_kind(StoryContext *context)
{
    const Channel *channel = context->state;
    request_menu(context, (Menu){.title = "Random error",
                                 .count = ERROR_KINDS + 1,
                                 .selected = channel->kind_is_fixed ? channel->next_kind : 0,
                                 .describe = describe_kind,
                                 .choose = choose_kind});
}
