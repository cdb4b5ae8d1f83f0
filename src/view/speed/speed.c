/* The Speed view: a race between the engines, and the first step up, the byte table. */
#include <stdlib.h>

#include "base/array.h"
#include "base/memory.h"
#include "core/owned_bits.h"
#include "view/requests.h"
#include "view/speed/panels.h"
#include "view/speed/state.h"
#include "view/widgets.h"

typedef enum {
    NEXT_RUNNER,
    PREVIOUS_RUNNER,
    RACE_AGAIN,
    TOGGLE_SCALE,
    NEXT_ENTRY,
    PREVIOUS_ENTRY,
    OPEN_ENTRY,
} SpeedAction;

enum {
    FIRST_SIZE = 4, /* 1 MiB, which is long enough for every engine */
};

static const Binding keys[] = {
    {{PRESS_DOWN}, NEXT_RUNNER, "describe the next engine", "engine", "↑↓"},
    {{PRESS_UP}, PREVIOUS_RUNNER, "describe the engine before"},
    {{'r'}, RACE_AGAIN, "run the race again", "again"},
    {{'l'}, TOGGLE_SCALE, "a logarithmic scale for the bars, on or off", "log"},
    {{'>', '.'}, NEXT_ENTRY, "the table's next entry", "entry", "<>"},
    {{'<', ','}, PREVIOUS_ENTRY, "the table's entry before"},
    {{'i'}, OPEN_ENTRY, "the eight steps inside this byte's entry", "inside entry"},
    {{0}},
};

static void enter(ViewContext *context, bool changed)
{
    SpeedState *state = context->state;
    const Subject *subject = context->subject;
    const Model *model = &subject->named.model;
    if (!state->walk) {
        state->steps[SPEED_RACE] = FIRST_SIZE;
        state->runner = METHOD_COUNT - 1;
    } else if (!changed) {
        return;
    }
    for (size_t i = 0; i < RACE_SIZES; i++) {
        if (!model_equal(&state->races[i].model, model)) {
            state->races[i] = (SizeRace){*model, i};
        }
    }
    Bits wire = data_wire(&subject->data, model);
    table_walk_free(state->walk);
    state->walk = table_walk_new(model, &wire);
    bits_free(&wire);
    state->steps[SPEED_ENTRY] = 0;
    state->steps[SPEED_BYTES] = 0;
    state->entry = state->walk->count > 0 ? table_walk_step(state->walk, 0).index : 1;
}

static void free_state(void *state)
{
    table_walk_free(((SpeedState *)state)->walk);
}

static Phrase status_of(const SpeedState *state)
{
    const size_t step = state->steps[state->stage];
    if (state->stage == SPEED_RACE) {
        return phrase("size %zu of %d", step + 1, RACE_SIZES);
    }
    if (state->stage == SPEED_ENTRY) {
        return phrase("step %zu of %d", step, ENTRY_STEPS);
    }
    return phrase("byte %s of %s", spell_number(MIN(step, state->walk->count)).text,
                  spell_number(state->walk->count).text);
}

static const struct {
    void (*draw)(const ViewContext *context, Area area);
    void (*narrate)(const ViewContext *context, Text *sentence);
} stages[SPEED_STAGES] = {
    {draw_race, narrate_race},
    {draw_table_entry, narrate_table_entry},
    {draw_table_bytes, narrate_table_bytes},
};

static void draw(const ViewContext *context, Area area)
{
    static const char *const names[SPEED_STAGES] = {"Race", "One table entry", "Byte by byte"};
    const SpeedState *state = context->state;
    draw_stage_bar(take_top(&area, 1), names, 0, SPEED_STAGES, (int)state->stage,
                   status_of(state).text);
    stages[state->stage].draw(context, area);
}

static void narrate(const ViewContext *context, Text *sentence)
{
    stages[((const SpeedState *)context->state)->stage].narrate(context, sentence);
}

static bool move(ViewContext *context, Move move)
{
    return speed_move(context->state, move);
}

static bool offers(const ViewContext *context, int action)
{
    const SpeedState *state = context->state;
    ByteStep step;
    if (action == OPEN_ENTRY) {
        return speed_current_byte(state, &step);
    }
    return state->stage == (action <= TOGGLE_SCALE ? SPEED_RACE : SPEED_ENTRY);
}

static void act(ViewContext *context, int action)
{
    SpeedState *state = context->state;
    ByteStep step = {0};
    switch ((SpeedAction)action) {
    case NEXT_RUNNER:
    case PREVIOUS_RUNNER:
        state->runner += action == NEXT_RUNNER ? 1 : METHOD_COUNT - 1;
        state->runner %= METHOD_COUNT;
        break;
    case RACE_AGAIN:
        for (size_t i = 0; i < RACE_SIZES; i++) {
            state->races[i].status = RACE_WAITING;
        }
        request_work(context);
        break;
    case TOGGLE_SCALE:
        state->logarithmic = !state->logarithmic;
        break;
    case NEXT_ENTRY:
    case PREVIOUS_ENTRY:
        state->entry = (uint8_t)(state->entry + (action == NEXT_ENTRY ? 1 : -1));
        break;
    case OPEN_ENTRY:
        speed_current_byte(state, &step);
        state->entry = step.index;
        state->stage = SPEED_ENTRY;
        state->steps[SPEED_ENTRY] = ENTRY_STEPS;
        break;
    }
}

static bool configure(ViewContext *context, const char *name, const char *value, Fault *fault)
{
    return speed_configure(context->state, name, value, fault);
}

static void run_race(void *work, const Watch *watch, double (*clock_seconds)(void))
{
    SizeRace *sized = work;
    const bool finished =
        race_run(&sized->race, &sized->model, race_size(sized->size_index), clock_seconds, watch);
    sized->status = finished ? RACE_DONE : RACE_FAILED;
}

/* The size in sight goes first.  Nothing runs while the table is being taught. */
static bool next_job(ViewContext *context, Job *job)
{
    const SpeedState *state = context->state;
    for (size_t i = 0; i < RACE_SIZES && state->stage == SPEED_RACE; i++) {
        const SizeRace *sized = &state->races[(state->steps[SPEED_RACE] + i) % RACE_SIZES];
        if (sized->status == RACE_WAITING) {
            SizeRace *work = allocate(1, sizeof *work);
            *work = *sized;
            *job = (Job){work, run_race, free};
            return true;
        }
    }
    return false;
}

static void job_done(ViewContext *context, void *work)
{
    const SizeRace *sized = work;
    ((SpeedState *)context->state)->races[sized->size_index] = *sized;
}

const View speed_view = {
    .name = "speed",
    .title = "Speed",
    .state_size = sizeof(SpeedState),
    .enter = enter,
    .free_state = free_state,
    .draw = draw,
    .narrate = narrate,
    .move = move,
    .keys = keys,
    .act = act,
    .offers = offers,
    .configure = configure,
    .next_job = next_job,
    .job_done = job_done,
};
