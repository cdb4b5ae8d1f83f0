#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "app/dialogs.h"
#include "app/line_editor.h"
#include "base/array.h"
#include "base/memory.h"
#include "render/paragraph.h"
#include "view/widgets.h"

enum {
    WIDEST = 110,
    ABOUT_ROWS = 3,
    PAGE_ITEMS = 10
};

typedef struct {
    Menu menu;
    LineEditor search;
    bool stale;      /* the search has changed since `matches` was made */
    size_t *matches; /* the items in the list */
    size_t match_count;
    size_t place; /* of the selected one among them */
} MenuState;

typedef struct {
    Text name;
    Text detail;
    Text about;
} Item;

enum {
    CHOOSE,
    NEXT,
    PREVIOUS,
    NEXT_PAGE,
    PREVIOUS_PAGE,
    FIRST,
    LAST
};

static const Binding keys[] = {
    {{PRESS_DOWN, PRESS_TAB}, NEXT, "the next item", "move", "↑↓"},
    {{PRESS_UP, PRESS_BACK_TAB}, PREVIOUS, "the item before"},
    {{PRESS_PAGE_DOWN}, NEXT_PAGE, "ten items on"},
    {{PRESS_PAGE_UP}, PREVIOUS_PAGE, "ten items back"},
    {{PRESS_HOME}, FIRST, "the first item"},
    {{PRESS_END}, LAST, "the last item"},
    {{PRESS_ENTER}, CHOOSE, "choose it", "choose"},
    {{0}},
};
static const Binding space_key = {{' '}, CHOOSE, "choose it"};

static Item item_new(const Menu *menu, size_t index)
{
    Item item = {0};
    menu->describe(menu->owner, index, &item.name, &item.detail, &item.about);
    return item;
}

static void item_free(Item *item)
{
    text_free(&item->name);
    text_free(&item->detail);
    text_free(&item->about);
}

/* Lower case without punctuation, so that "crc16modbus" finds CRC-16/MODBUS. */
static void add_folded(Text *text, const char *string, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (isalnum((unsigned char)string[i])) {
            text_add_char(text, (char)tolower((unsigned char)string[i]));
        }
    }
}

static bool matches(const Item *item, const char *search)
{
    const Text *const parts[] = {&item->name, &item->detail, &item->about};
    Text all = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        add_folded(&all, text_str(parts[i]), parts[i]->length);
        text_add_char(&all, ' ');
    }
    bool found = true;
    while (found && *search) {
        const size_t size = strcspn(search, " ");
        Text word = {0};
        add_folded(&word, search, size);
        found = strstr(text_str(&all), text_str(&word)) != NULL;
        text_free(&word);
        search += size + strspn(search + size, " ");
    }
    text_free(&all);
    return found;
}

static void refresh(MenuState *state)
{
    if (!state->stale) {
        return;
    }
    state->stale = false;
    state->match_count = 0;
    for (size_t index = 0; index < state->menu.count; index++) {
        Item item = item_new(&state->menu, index);
        if (matches(&item, text_str(&state->search.text))) {
            state->matches[state->match_count++] = index;
        }
        item_free(&item);
    }
}

static void draw_items(const MenuState *state, Area list, Area about)
{
    const size_t first = scroll_to(state->place, state->match_count, (size_t)list.height);
    const int detail_column = 2 + MIN(list.width / 2, 36);
    for (int row = 0; row < list.height && first + (size_t)row < state->match_count; row++) {
        const bool selected = first + (size_t)row == state->place;
        Item item = item_new(&state->menu, state->matches[first + (size_t)row]);
        draw_text(list, row, 0, ROLE_TITLE, selected ? "▸" : " ");
        const int end =
            draw_clipped(list, row, 2, focus_if(selected, ROLE_PLAIN), text_str(&item.name));
        draw_clipped(list, row, MAX(end + 2, detail_column), selected ? ROLE_PLAIN : ROLE_DIM,
                     text_str(&item.detail));
        if (selected) {
            area_say(list,
                     phrase("%.80s %.80s", text_str(&item.name), text_str(&item.detail)).text);
            draw_paragraph(about, 0, ROLE_PLAIN, text_str(&item.about));
        }
        area_refer(list, row, 0, list.width, (Referent){REFERS_TO_ITEM, first + (size_t)row});
        item_free(&item);
    }
    if (state->match_count == 0) {
        draw_text(list, 0, 2, ROLE_DIM, "Nothing matches.");
    }
}

static void draw(Screen *screen, Area area)
{
    MenuState *state = screen->state;
    refresh(state);
    const int rows = (int)MIN(state->menu.count, (size_t)area.height) + state->menu.searchable;
    const int height = MIN(rows + ABOUT_ROWS + 3, area.height);
    const int width = MIN(area.width, WIDEST);
    area = area_part(area, MIN(area.height - height, 2), (area.width - width) / 2, height, width);
    draw_fill(area, ROLE_PLAIN, ' ');
    Area inside = draw_frame(area, state->menu.title);
    const Area about = take_bottom(&inside, ABOUT_ROWS);
    draw_fill(take_bottom(&inside, 1), ROLE_FRAME, U'─');
    if (state->menu.searchable) {
        Area line = take_top(&inside, 1);
        draw_right(take_right(&line, 12), 0, ROLE_DIM,
                   phrase("%zu of %zu", state->match_count, state->menu.count).text);
        draw_search_field(line, &state->search);
    }
    draw_items(state, inside, about);
}

static bool typing(Screen *screen)
{
    return ((const MenuState *)screen->state)->menu.searchable;
}

static void add_keys(Screen *screen, KeyMap *map)
{
    key_map_add_table(map, keys);
    if (!typing(screen)) {
        key_map_add(map, &space_key);
    }
}

static void act(Screen *screen, App *app, const Binding *binding, Key key)
{
    (void)app;
    (void)key;
    MenuState *state = screen->state;
    refresh(state);
    if (state->match_count == 0) {
        return;
    }
    const size_t place = state->place;
    const size_t last = state->match_count - 1;
    const size_t places[] = {
        [CHOOSE] = place,
        [NEXT] = place == last ? 0 : place + 1,
        [PREVIOUS] = place == 0 ? last : place - 1,
        [NEXT_PAGE] = MIN(place + PAGE_ITEMS, last),
        [PREVIOUS_PAGE] = place - MIN(place, PAGE_ITEMS),
        [FIRST] = 0,
        [LAST] = last,
    };
    state->place = places[binding->action];
    if (binding->action == CHOOSE) {
        screen->closed = state->menu.choose(state->menu.owner, state->matches[place]);
    }
}

static void click(Screen *screen, App *app, Referent referent)
{
    ((MenuState *)screen->state)->place = referent.index;
    act(screen, app, &space_key, ' ');
}

static void type(Screen *screen, Key key)
{
    MenuState *state = screen->state;
    if (line_editor_key(&state->search, key)) {
        state->stale = true;
        state->place = 0;
    }
}

static void free_state(Screen *screen)
{
    MenuState *state = screen->state;
    text_free(&state->search.text);
    free(state->matches);
    free(state);
}

Screen menu_screen(Menu menu)
{
    static const ScreenType menu_type = {
        true, draw, add_keys, act, typing, type, .free_state = free_state, .click = click};
    MenuState *state = allocate(1, sizeof *state);
    *state = (MenuState){menu, .stale = true, .place = menu.selected};
    state->matches = allocate(menu.count, sizeof(size_t));
    return (Screen){&menu_type, state};
}

const void *menu_owner(const Screen *screen)
{
    return screen->type->draw == draw ? ((const MenuState *)screen->state)->menu.owner : NULL;
}
