#include "app/page.h"

#include <stdlib.h>
#include <string.h>

#include "app/line_editor.h"
#include "app/scroll.h"
#include "base/memory.h"
#include "render/paragraph.h"
#include "view/widgets.h"

enum {
    MARGIN_WIDTH = 18,
    WIDEST = 100
};

typedef struct {
    const char *title;
    Text text;
    SearchedLines searched; /* in place of the text, unless it is NULL */
    const void *owner;
    LineEditor search;
    Scroll scroll;
    Key line_keys[MAX_KEY_MAP]; /* what a click on each line presses; 0 for nothing */
} Page;

enum {
    LINE_DOWN,
    LINE_UP,
    PAGE_ON,
    PAGE_BACK,
    LEAVE
};

static const Binding keys[] = {
    {{PRESS_DOWN, 'j'}, LINE_DOWN, "down a line", "scroll", "↑↓"},
    {{PRESS_UP, 'k'}, LINE_UP, "up a line"},
    {{' ', PRESS_PAGE_DOWN}, PAGE_ON, "down a page; at the end, close", "more"},
    {{PRESS_PAGE_UP}, PAGE_BACK, "up a page"},
    {{PRESS_ENTER, 'q', PRESS_F1}, LEAVE, "close"},
    {{'?'}, LEAVE},
    {{0}},
};

/* While a search is typed, letters are not keys. */
static const Binding search_keys[] = {
    {{PRESS_DOWN}, LINE_DOWN, "down a line", "scroll", "↑↓"},
    {{PRESS_UP}, LINE_UP, "up a line"},
    {{PRESS_PAGE_DOWN}, PAGE_ON, "down a page"},
    {{PRESS_PAGE_UP}, PAGE_BACK, "up a page"},
    {{PRESS_ENTER}, LEAVE, "close"},
    {{0}},
};

static int draw_line(Area area, int row, char *line)
{
    char *tab = strchr(line, '\t');
    if (tab) {
        *tab = '\0';
        row += draw_text(area, row, 0, ROLE_KEY, line) >= MARGIN_WIDTH;
        take_left(&area, MARGIN_WIDTH);
    }
    const int next_row = draw_paragraph(area, row, ROLE_PLAIN, tab ? tab + 1 : line);
    return MAX(next_row, row + 1);
}

/* Returns the number of rows. */
static int draw_lines(const Page *page, Area area, int first_row)
{
    int row = first_row;
    char *copy = copy_string(text_str(&page->text));
    size_t number = 0;
    for (char *line = copy; *line; number++) {
        char *end = line + strcspn(line, "\n");
        char *next = end + (*end != '\0');
        *end = '\0';
        const int next_row = draw_line(area, row, line);
        for (; row < next_row && number < MAX_KEY_MAP && page->line_keys[number]; row++) {
            area_refer(area, row, 0, area.width,
                       (Referent){REFERS_TO_KEY_BELOW, page->line_keys[number]});
        }
        row = next_row;
        line = next;
    }
    free(copy);
    return row - first_row;
}

static int draw_contents(const Page *page, Area area, int first_row)
{
    return page->searched
               ? page->searched(page->owner, text_str(&page->search.text), area, first_row)
               : draw_lines(page, area, first_row);
}

static void draw(Screen *screen, Area area)
{
    Page *page = screen->state;
    const int width = MIN(area.width, WIDEST);
    const int length = draw_contents(page, area_part(area, 0, 0, 0, width - 4), 0);
    const int height = page->searched ? area.height : MIN(area.height, length + 2);
    area = area_part(area, (area.height - height) / 2, (area.width - width) / 2, height, width);
    draw_fill(area, ROLE_PLAIN, ' ');
    Area inside = draw_frame(area, page->title);
    place_cursor(inside, 0, 0, false);
    if (page->searched) {
        draw_search_field(take_top(&inside, 2), &page->search);
    }
    scroll_fit(&page->scroll, inside.height, length);
    draw_contents(page, inside, -page->scroll.top);
    if (scroll_has_more(&page->scroll)) {
        draw_text(area, area.height - 1, area.width - 11, ROLE_TITLE, " ▼ more ");
        area_refer(area, area.height - 1, area.width - 11, area.width - 3,
                   (Referent){REFERS_TO_KEY, PRESS_PAGE_DOWN});
    }
}

static void add_keys(Screen *screen, KeyMap *map)
{
    const Page *page = screen->state;
    static const Binding leave = {
        {PRESS_ENTER, ' ', PRESS_PAGE_DOWN, 'q', PRESS_F1, '?'}, LEAVE, "close", "close"};
    if (page->searched) {
        key_map_add_table(map, search_keys);
    } else if (page->scroll.length > 0 && page->scroll.length <= page->scroll.rows) {
        key_map_add(map, &leave);
    } else {
        key_map_add_table(map, keys);
    }
}

static void act(Screen *screen, App *app, const Binding *binding, Key key)
{
    (void)app;
    (void)key;
    Page *page = screen->state;
    const int action = binding->action;
    const bool moved =
        scroll_move(&page->scroll, action == LINE_DOWN || action == PAGE_ON, action >= PAGE_ON);
    screen->closed = action == LEAVE || (action == PAGE_ON && !moved && !page->searched);
}

static bool typing(Screen *screen)
{
    return ((const Page *)screen->state)->searched != NULL;
}

static void type(Screen *screen, Key key)
{
    Page *page = screen->state;
    page->scroll.top = line_editor_key(&page->search, key) ? 0 : page->scroll.top;
}

static void free_state(Screen *screen)
{
    Page *page = screen->state;
    text_free(&page->text);
    text_free(&page->search.text);
    free(page);
}

static const ScreenType page_type = {
    true, draw, add_keys, act, typing, type, .free_state = free_state};

Screen page_screen(const char *title, Text *text)
{
    Page *page = allocate(1, sizeof *page);
    *page = (Page){title, *text};
    *text = (Text){0};
    return (Screen){&page_type, page};
}

void page_set_line_keys(Screen *screen, const Key line_keys[MAX_KEY_MAP])
{
    memcpy(((Page *)screen->state)->line_keys, line_keys, MAX_KEY_MAP * sizeof(Key));
}

const char *page_title(const Screen *screen)
{
    return screen->type == &page_type ? ((const Page *)screen->state)->title : NULL;
}

Screen search_screen(const char *title, SearchedLines draw_found, const void *owner)
{
    Page *page = allocate(1, sizeof *page);
    *page = (Page){title, .searched = draw_found, owner};
    return (Screen){&page_type, page};
}
