#include "app/page.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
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
    int scroll;
    int height; /* of the text in sight, and of all of it, at the last drawing */
    int length;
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

static int draw_line(Area area, int row, char *line)
{
    char *tab = strchr(line, '\t');
    if (tab) {
        *tab = '\0';
        row += draw_text(area, row, 0, ROLE_KEY, line) >= MARGIN_WIDTH;
        take_left(&area, MARGIN_WIDTH);
    }
    return MAX(draw_paragraph(area, row, ROLE_PLAIN, tab ? tab + 1 : line), row + 1);
}

/* Returns the number of rows. */
static int draw_lines(Area area, int first_row, const Text *text)
{
    int row = first_row;
    char *copy = copy_string(text_str(text));
    for (char *line = copy; *line;) {
        char *end = line + strcspn(line, "\n");
        char *next = end + (*end != '\0');
        *end = '\0';
        row = draw_line(area, row, line);
        line = next;
    }
    free(copy);
    return row - first_row;
}

static void draw(Screen *screen, Area area)
{
    Page *page = screen->state;
    const int width = MIN(area.width, WIDEST);
    page->length = draw_lines(area_part(area, 0, 0, 0, width - 4), 0, &page->text);
    const int height = MIN(area.height, page->length + 2);
    area = area_part(area, (area.height - height) / 2, (area.width - width) / 2, height, width);
    draw_fill(area, ROLE_PLAIN, ' ');
    const Area inside = draw_frame(area, page->title);
    page->height = inside.height;
    page->scroll = MAX(MIN(page->scroll, page->length - page->height), 0);
    draw_lines(inside, -page->scroll, &page->text);
    if (page->scroll + page->height < page->length) {
        draw_text(area, area.height - 1, area.width - 11, ROLE_TITLE, " ▼ more ");
    }
    place_cursor(inside, 0, 0, false);
}

static void add_keys(Screen *screen, KeyMap *map)
{
    const Page *page = screen->state;
    static const Binding leave = {
        {PRESS_ENTER, ' ', PRESS_PAGE_DOWN, 'q', PRESS_F1, '?'}, LEAVE, "close"};
    if (page->length > 0 && page->length <= page->height) {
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
    const int distances[] = {1, -1, page->height - 1, 1 - page->height, 0};
    const bool at_end = page->scroll + page->height >= page->length;
    screen->closed = binding->action == LEAVE || (binding->action == PAGE_ON && at_end);
    page->scroll = MAX(page->scroll + distances[binding->action], 0);
}

static void free_state(Screen *screen)
{
    Page *page = screen->state;
    text_free(&page->text);
    free(page);
}

static const ScreenType page_type = {true, draw, add_keys, act, .free_state = free_state};

Screen page_screen(const char *title, Text *text)
{
    Page *page = allocate(1, sizeof *page);
    *page = (Page){title, *text};
    *text = (Text){0};
    return (Screen){&page_type, page};
}

const char *page_title(const Screen *screen)
{
    return screen->type == &page_type ? ((const Page *)screen->state)->title : NULL;
}
