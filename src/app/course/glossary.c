#include "app/course/glossary.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/course/passage.h"
#include "app/line_editor.h"
#include "base/array.h"
#include "base/memory.h"
#include "view/widgets.h"

enum {
    WIDEST = 100
};

static void add_terms(Settings *glossary, const Shelf *shelf)
{
    for (size_t i = 0; i < shelf->count; i++) {
        const Settings *terms = &shelf->lessons[i].terms;
        for (const Setting *term = terms->items;
             terms->count > 0 && term < terms->items + terms->count; term++) {
            if (!settings_find(glossary, term->name)) {
                /* A term's line is no use here, so it carries the lesson's number. */
                settings_add(glossary, term->name, term->value, shelf->built_in ? i + 1 : 0);
            }
        }
    }
}

static int compare_terms(const void *a, const void *b)
{
    return strcasecmp(((const Setting *)a)->name, ((const Setting *)b)->name);
}

Settings glossary_of(const Shelf *shelf)
{
    Settings glossary = {0};
    add_terms(&glossary, shelf);
    if (!shelf->built_in) {
        Shelf course = shelf_of_course();
        add_terms(&glossary, &course);
        shelf_free(&course);
    }
    if (glossary.count > 0) {
        qsort(glossary.items, glossary.count, sizeof(Setting), compare_terms);
    }
    return glossary;
}

typedef struct {
    const Settings *terms;
    LineEditor search;
    int scroll;
    int rows; /* in sight at the last drawing */
} Browser;

enum {
    LINE_DOWN,
    LINE_UP,
    PAGE_ON,
    PAGE_BACK,
    LEAVE
};

static const Binding keys[] = {
    {{PRESS_DOWN}, LINE_DOWN, "down a line", "scroll", "↑↓"},
    {{PRESS_UP}, LINE_UP, "up a line"},
    {{PRESS_PAGE_DOWN}, PAGE_ON, "down a page"},
    {{PRESS_PAGE_UP}, PAGE_BACK, "up a page"},
    {{PRESS_ENTER}, LEAVE, "close"},
    {{0}},
};

typedef enum {
    MATCH_NAME_STARTS,
    MATCH_NAME_HOLDS,
    MATCH_MEANING_HOLDS,
    MATCH_NONE,
} Match;

static bool holds(const char *text, const char *part)
{
    while (*text && strncasecmp(text, part, strlen(part)) != 0) {
        text++;
    }
    return *text != '\0';
}

static Match match(const Setting *term, const char *search)
{
    if (holds(term->name, search)) {
        return strncasecmp(term->name, search, strlen(search)) == 0 ? MATCH_NAME_STARTS
                                                                    : MATCH_NAME_HOLDS;
    }
    return holds(term->value, search) ? MATCH_MEANING_HOLDS : MATCH_NONE;
}

static void add_entry(Passage *passage, const Setting *term)
{
    Text text = {0};
    text_addf(&text, STYLE_STRONG "%s:" STYLE_PLAIN " %s", term->name, term->value);
    if (term->line > 0) {
        text_addf(&text, STYLE_DIM " (Lesson %zu)", term->line);
    }
    passage_add(passage, "•", 2, text_str(&text));
    text_free(&text);
}

static void draw(Screen *screen, Area area)
{
    Browser *browser = screen->state;
    const int width = MIN(area.width, WIDEST);
    area = area_part(area, 0, (area.width - width) / 2, area.height, width);
    draw_fill(area, ROLE_PLAIN, ' ');
    Area inside = draw_frame(area, "Glossary");
    Area line = take_top(&inside, 2);
    take_left(&line, draw_text(line, 0, 0, ROLE_KEY, "Type to search ▸ "));
    draw_line_editor(line, &browser->search, NULL);

    Passage passage = {inside.width, area.canvas->ascii};
    for (Match wanted = MATCH_NAME_STARTS; wanted < MATCH_NONE; wanted++) {
        for (size_t i = 0; i < browser->terms->count; i++) {
            if (match(&browser->terms->items[i], text_str(&browser->search.text)) == wanted) {
                add_entry(&passage, &browser->terms->items[i]);
            }
        }
    }
    passage_add(&passage, "", 0, passage.count == 0 ? STYLE_DIM "Nothing matches." : "");
    browser->rows = inside.height;
    browser->scroll = MAX(MIN(browser->scroll, passage.count - inside.height), 0);
    passage_draw(&passage, inside, browser->scroll);
    if (browser->scroll + inside.height < passage.count) {
        draw_text(area, area.height - 1, area.width - 11, ROLE_TITLE, " ▼ more ");
    }
    text_free(&passage.lines);
}

static void add_keys(Screen *screen, KeyMap *map)
{
    (void)screen;
    key_map_add_table(map, keys);
}

static void act(Screen *screen, App *app, const Binding *binding, Key key)
{
    (void)app;
    (void)key;
    Browser *browser = screen->state;
    const int lines = binding->action >= PAGE_ON ? browser->rows - 1 : 1;
    browser->scroll += binding->action == LINE_DOWN || binding->action == PAGE_ON ? lines : -lines;
    screen->closed = binding->action == LEAVE;
}

static bool typing(Screen *screen)
{
    return !screen->closed;
}

static void type(Screen *screen, Key key)
{
    Browser *browser = screen->state;
    browser->scroll = line_editor_key(&browser->search, key) ? 0 : browser->scroll;
}

static void free_state(Screen *screen)
{
    text_free(&((Browser *)screen->state)->search.text);
    free(screen->state);
}

Screen glossary_screen(const Settings *glossary)
{
    static const ScreenType browser_type = {
        true, draw, add_keys, act, typing, type, .free_state = free_state};
    Browser *browser = allocate(1, sizeof *browser);
    browser->terms = glossary;
    return (Screen){&browser_type, browser};
}
