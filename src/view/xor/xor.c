/* The XOR view: one subtraction, column by column, beside ordinary subtraction. */
#include <string.h>

#include "base/array.h"
#include "story/xor.h"
#include "view/requests.h"
#include "view/view.h"
#include "view/xor/draw.h"

enum {
    TYPE_NUMBERS,
    USE_DIVISION
};

static const Binding keys[] = {
    {{'n'}, TYPE_NUMBERS, "type two numbers of your own", "numbers"},
    {{'r'}, USE_DIVISION, "go back to the division's rows", "division's rows"},
    {{0}},
};

static bool preview(void *owner, const char *typed, Text *reading, Fault *fault)
{
    (void)owner;
    Data data = {0};
    const bool read = data_read(typed, strlen(typed), NULL, &data, fault);
    if (read) {
        data_describe(reading, &data);
    }
    data_free(&data);
    return read;
}

static bool accept_first(void *owner, const char *typed, Fault *fault)
{
    StoryContext *context = owner;
    if (!story_set(context, "first", typed, fault)) {
        return false;
    }
    request_prompt(context, (Prompt){"Second number", .preview = preview, .setting = "second"});
    return true;
}

static void act(StoryContext *context, int action)
{
    if (action == USE_DIVISION) {
        xor_load_division_rows(context);
    } else {
        request_prompt(context,
                       (Prompt){"First number", .preview = preview, .accept = accept_first});
    }
}

static bool offers(const StoryContext *context, int action)
{
    const XorState *state = context->state;
    return action != USE_DIVISION || state->typed;
}

/* The columns are worked from the right. */
static void click(StoryContext *context, Referent referent)
{
    const size_t columns = xor_story.last_place(context);
    xor_story.go_to_place(context, columns - MIN(referent.index, columns));
}

const View xor_view = {
    .story = &xor_story,
    .title = "XOR",
    .draw = draw_xor,
    .draw_big = draw_big_xor,
    .keys = keys,
    .act = act,
    .offers = offers,
    .click = click,
};
