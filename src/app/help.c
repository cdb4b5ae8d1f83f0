#include "app/help.h"

#include <string.h>

#include "app/answer_field.h"
#include "app/page.h"
#include "base/array.h"
#include "base/utf8.h"

static const char help_title[] = "Keys";

/* A key that would only give a hint is not worth a place beside the hint's own. */
static bool on_bar(const KeyMap *map, const Binding *binding)
{
    return binding->bar && key_map_find(map, key_map_first(map, binding)) == binding &&
           !(binding->telling && key_map_find(map, '?') == &answer_hint_key);
}

static Phrase bar_key(Area area, const KeyMap *map, const Binding *binding)
{
    const Phrase name =
        binding->shown ? phrase("%s", binding->shown) : spell_key(key_map_first(map, binding));
    return area.canvas->ascii && strcmp(name.text, "←→") == 0 ? phrase("<- ->") : name;
}

static int entry_width(Area area, const KeyMap *map, const Binding *binding)
{
    if (!on_bar(map, binding)) {
        return 0;
    }
    return measure_text(area, bar_key(area, map, binding).text) + measure_text(area, binding->bar) +
           3;
}

/* Where an entry shows several keys, each of its signs is one. */
static Key key_of_sign(uint32_t sign, uint32_t next)
{
    static const uint32_t signs[] = U"←→↑↓<>^v";
    static const Key keys[] = {PRESS_LEFT, PRESS_RIGHT, PRESS_UP, PRESS_DOWN};
    for (size_t i = 0; signs[i]; i++) {
        if (signs[i] == sign || (sign == '-' && signs[i] == next)) {
            return keys[i % COUNT_OF(keys)];
        }
    }
    return sign;
}

static int draw_entry(Area area, int start, const KeyMap *map, const Binding *binding)
{
    const Key first = key_map_first(map, binding);
    const Phrase name = bar_key(area, map, binding);
    const int middle = draw_text(area, 0, start, ROLE_KEY, name.text);
    const int end = draw_text(area, 0, middle + 1, ROLE_DIM, binding->bar);
    area_refer(area, 0, start, end, (Referent){REFERS_TO_KEY, first == UINT32_MAX ? 'h' : first});
    const size_t size = binding->shown ? strlen(name.text) : 0;
    for (size_t at = 0; at < size; start++) {
        const uint32_t sign = utf8_next(name.text, size, &at);
        const Referent key = {REFERS_TO_KEY, key_of_sign(sign, (uint8_t)name.text[at])};
        area_refer(area, 0, start, start + 1, sign == ' ' ? (Referent){0} : key);
    }
    return end + 2;
}

/* The hint and the way out are shown too, whatever else must go. */
static bool is_kept(const KeyMap *map, size_t place, size_t optional)
{
    const Binding *binding = map->bindings[place];
    return place >= optional || binding == &answer_hint_key || binding->keys[0] == PRESS_ESCAPE;
}

void draw_key_bar(Area area, const KeyMap *map, size_t always)
{
    const size_t optional = map->count - always;
    int room = area.width + 1;
    for (size_t i = 0; i < map->count; i++) {
        room -= is_kept(map, i, optional) ? entry_width(area, map, map->bindings[i]) : 0;
    }
    int column = 1;
    for (size_t i = 0; i < map->count; i++) {
        const Binding *binding = map->bindings[i];
        const int width = entry_width(area, map, binding);
        if (width > 0 && (is_kept(map, i, optional) || width <= room)) {
            room -= is_kept(map, i, optional) ? 0 : width;
            column = draw_entry(area, column, map, binding);
        }
    }
}

/* Those of the binding's keys that it really gets.  Returns the first. */
static Key list_keys(Text *keys, const KeyMap *map, const Binding *binding)
{
    Key first = 0;
    for (size_t k = 0; k < MAX_BINDING_KEYS && binding->keys[k]; k++) {
        if (key_map_find(map, binding->keys[k]) == binding) {
            text_addf(keys, "%s%s", keys->length > 0 ? " " : "", spell_key(binding->keys[k]).text);
            first = first ? first : binding->keys[k];
        }
    }
    return first;
}

Screen help_screen(const KeyMap *map)
{
    Text text = {0};
    Key line_keys[MAX_KEY_MAP] = {0};
    size_t lines = 0;
    for (size_t i = 0; i < map->count; i++) {
        Text keys = {0};
        const Key first = list_keys(&keys, map, map->bindings[i]);
        if (first && map->bindings[i]->help) {
            text_addf(&text, "%s\t%s\n", text_str(&keys), map->bindings[i]->help);
            line_keys[lines++] = first;
        }
        text_free(&keys);
    }
    Screen screen = page_screen(help_title, &text);
    page_set_line_keys(&screen, line_keys);
    return screen;
}

bool help_is_screen(const Screen *screen)
{
    return page_title(screen) == help_title;
}
