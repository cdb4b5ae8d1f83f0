#include <stdlib.h>

#include "app/answer_field.h"
#include "app/dialogs.h"
#include "base/array.h"
#include "base/memory.h"
#include "render/paragraph.h"
#include "story/story.h"

enum {
    LEAST_ROWS = 4 /* enough to cover a scene's sentence */
};

typedef struct {
    Prompt prompt;
    AnswerField field;
    bool stale;    /* the text has changed since it was read; a paste is read once, when drawn */
    size_t choice; /* from 1; 0 while none is picked */
} PromptState;

enum {
    ACCEPT,
    CANCEL,
    NEXT_CHOICE,
    PREVIOUS_CHOICE
};

static const Binding keys[] = {
    [ACCEPT] = {{PRESS_ENTER}, ACCEPT, "take what is typed, or the reading that is picked", "done"},
    [CANCEL] = {{PRESS_ESCAPE}, CANCEL, "leave everything as it was", "cancel"},
    [NEXT_CHOICE] = {{PRESS_DOWN, PRESS_TAB}, NEXT_CHOICE, "pick the next reading", "pick", "↑↓"},
    [PREVIOUS_CHOICE] = {{PRESS_UP, PRESS_BACK_TAB}, PREVIOUS_CHOICE, "pick the one before"},
    {{0}},
};

static void clear_reply(PromptState *state)
{
    answer_field_clear_reply(&state->field);
    state->choice = 0;
    state->stale = false;
}

static void refresh(PromptState *state)
{
    if (!state->stale) {
        return;
    }
    clear_reply(state);
    if (state->prompt.preview && state->field.editor.text.length > 0) {
        state->prompt.preview(state->prompt.owner, text_str(&state->field.editor.text),
                              &state->field.remark, &state->field.fault);
    }
}

/* Returns the row after the last. */
static int draw_contents(const PromptState *state, Area area)
{
    const Fault *fault = &state->field.fault;
    int row = draw_paragraph(area, 0, ROLE_TITLE, text_str(&state->prompt.question));
    row = draw_answer_field(area, row, state->prompt.label, &state->field);
    take_left(&area, 2);
    for (size_t i = 0; i < fault->choice_count; i++) {
        const int first_row = row;
        const bool picked = i + 1 == state->choice;
        int end = draw_text(area, row, 0, ROLE_PLAIN, picked ? "▸ " : "  ");
        end = draw_clipped(area, row, end, focus_if(picked, ROLE_TITLE),
                           text_str(&fault->choices[i].spelling));
        const char *meaning = text_str(&fault->choices[i].meaning);
        if (end + 3 + measure_text(area, meaning) > area.width) {
            row++;
            end = 1;
        }
        draw_clipped(area, row, end + 3, ROLE_DIM, meaning);
        area_refer(area, first_row, 0, area.width, (Referent){REFERS_TO_ITEM, i + 1});
        area_refer(area, row++, 0, area.width, (Referent){REFERS_TO_ITEM, i + 1});
    }
    return row;
}

static void draw(Screen *screen, Area area)
{
    PromptState *state = screen->state;
    refresh(state);
    const int rows = draw_contents(state, area_part(area, 0, 1, 0, area.width - 2));
    Area place = {0};
    if (state->prompt.at_top) {
        take_top(&area, 1);
        place = take_top(&area, MAX(rows, 2) + 1);
        draw_fill(take_bottom(&place, 1), ROLE_FRAME, U'═');
    } else {
        place = take_bottom(&area, MAX(rows, LEAST_ROWS));
    }
    draw_fill(place, ROLE_PLAIN, ' ');
    draw_contents(state, area_part(place, 0, 1, place.height, place.width - 2));
}

static void add_keys(Screen *screen, KeyMap *map)
{
    PromptState *state = screen->state;
    key_map_add(map, state->prompt.asked ? &answer_check_key : &keys[ACCEPT]);
    if (state->prompt.asked) {
        key_map_add(map, &answer_hint_key);
    }
    if (state->field.fault.choice_count > 0 || state->stale) {
        key_map_add_table(map, &keys[NEXT_CHOICE]);
    }
    key_map_add_table(map, line_editor_keys);
    key_map_add(map, &keys[CANCEL]);
}

static void type(Screen *screen, Key key)
{
    PromptState *state = screen->state;
    state->stale = answer_field_type(&state->field, key) || state->stale;
}

static bool accept(PromptState *state)
{
    if (state->choice > 0) {
        line_editor_set(&state->field.editor,
                        text_str(&state->field.fault.choices[state->choice - 1].spelling));
    }
    clear_reply(state);
    const Prompt *prompt = &state->prompt;
    const char *typed = text_str(&state->field.editor.text);
    state->field.editor.is_spent = prompt->is_answer;
    if (prompt->asked && answer_field_check(&state->field) != REPLY_RIGHT) {
        return false;
    }
    return prompt->setting ? story_set(prompt->owner, prompt->setting, typed, &state->field.fault)
                           : prompt->accept(prompt->owner, typed, &state->field.fault);
}

static void act(Screen *screen, App *app, const Binding *binding, Key key)
{
    (void)app;
    PromptState *state = screen->state;
    if (binding_in(binding, line_editor_keys)) {
        type(screen, key);
        return;
    }
    refresh(state);
    const size_t places = state->field.fault.choice_count + 1;
    if (binding == &answer_hint_key) {
        answer_field_hint(&state->field);
    } else if (key == PRESS_ENTER) {
        screen->closed = accept(state);
    } else if (binding->action == CANCEL) {
        screen->closed = true;
        if (state->prompt.cancel) {
            state->prompt.cancel(state->prompt.owner);
        }
    } else {
        state->choice =
            (state->choice + (binding->action == NEXT_CHOICE ? 1 : places - 1)) % places;
    }
}

static void click(Screen *screen, App *app, Referent referent)
{
    (void)app;
    PromptState *state = screen->state;
    state->choice = referent.index;
    screen->closed = accept(state);
}

static bool typing(Screen *screen)
{
    (void)screen;
    return true;
}

static void free_state(Screen *screen)
{
    PromptState *state = screen->state;
    text_free(&state->prompt.question);
    answer_field_free(&state->field);
    free(state);
}

Screen prompt_screen(Prompt prompt)
{
    static const ScreenType prompt_type = {
        true, draw, add_keys, act, typing, type, .free_state = free_state, .click = click};
    PromptState *state = allocate(1, sizeof *state);
    line_editor_set(&state->field.editor, text_str(&prompt.initial));
    text_free(&prompt.initial);
    state->field.editor.takes_lines = prompt.takes_lines;
    state->field.question = prompt.asked;
    state->prompt = prompt;
    state->stale = true;
    return (Screen){&prompt_type, state};
}
