#include "app/course/glossary.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "app/course/passage.h"
#include "app/page.h"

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

static int draw_matches(const void *glossary, const char *search, Area area, int first_row)
{
    const Settings *terms = glossary;
    Passage passage = {area.width, area.canvas->ascii};
    for (Match wanted = MATCH_NAME_STARTS; wanted < MATCH_NONE; wanted++) {
        for (size_t i = 0; i < terms->count; i++) {
            if (match(&terms->items[i], search) == wanted) {
                add_entry(&passage, &terms->items[i]);
            }
        }
    }
    passage_add(&passage, "", 0, passage.count == 0 ? STYLE_DIM "Nothing matches." : "");
    passage_draw(&passage, area, -first_row);
    passage_free(&passage);
    return passage.count;
}

Screen glossary_screen(const Settings *glossary)
{
    return search_screen("Glossary", draw_matches, glossary);
}
