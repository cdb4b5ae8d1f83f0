#include "app/app.h"

#include "app/course/course.h"
#include "app/help.h"
#include "app/scene/screen.h"
#include "app/scene/stepping.h"
#include "base/utf8.h"
#include "render/paragraph.h"

enum {
    CLOSE,
    LESSONS,
    HELP,
    TYPING_HELP,
    BLANK,
    MOUSE,
    QUIT
};

static const Binding common_keys[] = {
    [CLOSE] = {{PRESS_ESCAPE}, CLOSE, "close what is open; it never quits", "back"},
    [LESSONS] = {{'L'}, LESSONS, "open the lessons", "lessons"},
    [HELP] = {{'?', 'h', PRESS_F1}, HELP, "show this help", "help"},
    [TYPING_HELP] = {{PRESS_F1}, HELP, "show this help"},
    [BLANK] = {{'.'}, BLANK, "blank the screen, until the next key"},
    [MOUSE] = {{'M'}, MOUSE, "turn the mouse off, so that text can be selected, or on again"},
    [QUIT] = {{'q'}, QUIT, "quit", "quit"},
    {{0}},
};

static Screen *top_screen(App *app)
{
    return &app->screens[app->depth - 1];
}

/* The screen that the overlays, if any, are drawn over. */
static size_t base_index(const App *app)
{
    size_t index = app->depth - 1;
    while (index > 0 && app->screens[index].type->overlay) {
        index--;
    }
    return index;
}

static Scene *live_scene(App *app)
{
    Screen *base = app->depth > 0 ? &app->screens[base_index(app)] : NULL;
    return base && base->type->scene ? base->type->scene(base) : NULL;
}

static bool is_typing(Screen *screen)
{
    return screen->type->typing && screen->type->typing(screen);
}

static bool is_bare(Screen *screen)
{
    return screen->type->bare && screen->type->bare(screen);
}

static void close_screen(App *app, Screen *screen)
{
    Text loss = {0};
    if (screen->type->leave) {
        screen->type->leave(screen, &loss);
    }
    if (loss.length > 0) {
        text_add(&app->notice, text_str(&loss));
        text_cut(&app->farewell, 0);
        text_add(&app->farewell, text_str(&loss));
    }
    text_free(&loss);
    screen->type->free_state(screen);
}

void app_quit(App *app)
{
    app->is_blank = false;
    for (; app->depth > 0; app->depth--) {
        close_screen(app, top_screen(app));
    }
}

void app_free(App *app)
{
    app_quit(app);
    text_free(&app->notice);
    text_free(&app->farewell);
}

/* Screens are only removed here, after the code that closed them has returned. */
static void settle(App *app)
{
    size_t kept = 0;
    for (size_t i = 0; i < app->depth; i++) {
        if (app->screens[i].closed) {
            close_screen(app, &app->screens[i]);
        } else {
            app->screens[kept++] = app->screens[i];
        }
    }
    app->depth = kept;
    Scene *scene = live_scene(app);
    if (scene) {
        scene_settle(scene, app);
    }
    Screen *base = app->depth > 0 ? &app->screens[base_index(app)] : NULL;
    if (base && base->type->settle) {
        base->type->settle(base);
    }
}

/* Returns how many of the last bindings the key bar must always show. */
static size_t gather_keys(App *app, KeyMap *map)
{
    Screen *screen = top_screen(app);
    const bool typing = is_typing(screen);
    map->in_browser = app->host->keys != NULL;
    if (!typing && is_bare(screen)) {
        key_map_add(map, &common_keys[BLANK]);
    }
    screen->type->keys(screen, map);
    const size_t optional = map->count;
    const bool in_task = live_scene(app) && scene_is_apart(live_scene(app));
    if (app->depth == 1 && !typing && !in_task && !course_is_screen(screen)) {
        key_map_add(map, &common_keys[LESSONS]);
    }
    if (app->depth > 1) {
        key_map_add(map, &common_keys[CLOSE]);
    }
    if (!help_is_screen(screen)) {
        key_map_add(map, &common_keys[typing ? TYPING_HELP : HELP]);
    }
    if (!typing && map->in_browser) {
        key_map_add_table(map, app->host->keys);
    } else if (!typing) {
        key_map_add(map, &common_keys[MOUSE]);
        key_map_add(map, &common_keys[QUIT]);
    }
    return map->count - optional;
}

static void act_in_common(App *app, int action, const KeyMap *map)
{
    if (action == CLOSE) {
        top_screen(app)->closed = true;
    } else if (action == LESSONS) {
        course_open(app);
    } else if (action == HELP) {
        app_open(app, help_screen(map));
    } else if (action == BLANK) {
        app->is_blank = true;
    } else if (action == MOUSE) {
        app->ignores_mouse = !app->ignores_mouse;
        text_add(&app->notice,
                 app->ignores_mouse
                     ? "The mouse is off, so text can be selected. M turns it on again."
                     : "The mouse is on.");
    } else {
        app_quit(app);
    }
}

bool app_key(App *app, Key key)
{
    if (!app_is_running(app)) {
        return false;
    }
    if (app->is_blank) { /* the key that brings the picture back does nothing more */
        app->is_blank = false;
        return true;
    }
    KeyMap map = {0};
    gather_keys(app, &map);
    if ((key == WHEEL_UP || key == WHEEL_DOWN) && !key_map_find(&map, key)) {
        key = key == WHEEL_UP ? PRESS_UP : PRESS_DOWN;
    }
    const Binding *binding = key_map_find(&map, key);
    if (app->too_small && binding != &common_keys[QUIT]) {
        return false;
    }
    Screen *screen = top_screen(app);
    const bool typed = is_typing(screen) && key_map_has(&map, key);
    text_cut(&app->notice, 0);
    if (binding && binding_in(binding, common_keys)) {
        act_in_common(app, binding->action, &map);
    } else if (binding && binding_in(binding, app->host->keys)) {
        app->host->act(binding->action);
    } else if (binding) {
        screen->type->act(screen, app, binding, key);
    } else if (typed) {
        screen->type->type(screen, key);
    }
    settle(app);
    return binding || (typed && key != PRESS_TAB);
}

bool app_is_typing(App *app)
{
    return app_is_running(app) && is_typing(top_screen(app));
}

bool app_is_projecting(App *app)
{
    return is_bare(&app->screens[base_index(app)]);
}

void app_describe(App *app, Settings *settings)
{
    for (size_t i = app->depth; i-- > 0 && settings->count == 0;) {
        Screen *screen = &app->screens[i];
        if (screen->type->describe) {
            screen->type->describe(screen, settings);
        }
    }
}

void app_paste(App *app, const char *bytes, size_t size)
{
    if (!app_is_running(app) || app->too_small) {
        return;
    }
    Screen *screen = top_screen(app);
    text_cut(&app->notice, 0);
    if (!is_typing(screen)) {
        text_add(&app->notice, "The paste was ignored: open a field first, such as d for data.");
        return;
    }
    while (size > 0 && (bytes[size - 1] == '\n' || bytes[size - 1] == '\r')) {
        size--;
    }
    for (size_t at = 0; at < size;) {
        const uint32_t glyph = utf8_next(bytes, size, &at);
        if (glyph == '\n' || glyph == '\r') {
            at += glyph == '\r' && at < size && bytes[at] == '\n';
            screen->type->type(screen, PASTED_LINE_END);
        } else if (glyph == '\t') {
            screen->type->type(screen, ' ');
        } else { /* a control character is made visible, so that it can neither act nor vanish */
            screen->type->type(screen, utf8_is_printable(glyph) ? glyph : U'\uFFFD');
        }
    }
}

void app_draw(App *app, Canvas *canvas)
{
    Area area = canvas_area(canvas);
    app->drawn = (Canvas){canvas->height, canvas->width, canvas->ascii};
    app->too_small = area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT;
    if (app->too_small) {
        draw_paragraph(area, 0, ROLE_NOTICE,
                       phrase("The window is %d×%d, and crcscope needs %d×%d. Make it larger: "
                              "nothing is lost.",
                              area.width, area.height, LEAST_WIDTH, LEAST_HEIGHT)
                           .text);
        return;
    }
    if (app->is_blank) {
        return;
    }
    const Area whole = area;
    const Area bar = take_bottom(&area, 1);
    for (size_t i = base_index(app); i < app->depth; i++) {
        for (int row = 0; row < area.height; row++) { /* only the top screen takes clicks */
            area_refer(area, row, 0, area.width, (Referent){0});
        }
        app->screens[i].type->draw(&app->screens[i], is_bare(&app->screens[i]) ? whole : area);
    }
    Screen *screen = top_screen(app);
    if (app->notice.length > 0 || !is_bare(screen)) {
        draw_fill(bar, ROLE_PLAIN, ' ');
    }
    if (app->notice.length > 0) {
        draw_clipped(bar, 0, 1, ROLE_NOTICE, text_str(&app->notice));
        area_say(bar, text_str(&app->notice));
    } else if (!is_bare(screen)) {
        KeyMap map = {0};
        const size_t always = gather_keys(app, &map);
        draw_key_bar(bar, &map, always);
    }
}

/* The screen follows from the state alone, so drawing it again shows what was clicked. */
void app_click(App *app, int row, int column)
{
    if (!app_is_running(app) || row < 0 || column < 0 || row >= app->drawn.height ||
        column >= app->drawn.width) {
        return;
    }
    if (app->is_blank) {
        app->is_blank = false;
        return;
    }
    Canvas canvas = canvas_new(app->drawn.height, app->drawn.width, app->drawn.ascii);
    app_draw(app, &canvas);
    const Referent referent = canvas_cell(&canvas, row, column)->referent;
    canvas_free(&canvas);
    Screen *screen = top_screen(app);
    text_cut(&app->notice, 0);
    if (referent.kind == REFERS_TO_KEY || referent.kind == REFERS_TO_KEY_BELOW) {
        screen->closed = referent.kind == REFERS_TO_KEY_BELOW;
        settle(app);
        app_key(app, (Key)referent.index);
    } else if (referent.kind != REFERS_TO_NOTHING && screen->type->click) {
        screen->type->click(screen, app, referent);
        settle(app);
    }
}

double app_tick_interval(App *app)
{
    const Scene *scene = live_scene(app);
    const bool in_view =
        scene && !top_screen(app)->type->overlay && !app->too_small && !app->is_blank;
    return in_view ? scene_tick_interval(scene) : 0;
}

void app_tick(App *app)
{
    if (app_tick_interval(app) > 0) {
        scene_tick(live_scene(app));
        settle(app);
    }
}

bool app_next_job(App *app, Job *job)
{
    Scene *scene = live_scene(app);
    if (!scene) {
        return false;
    }
    StoryContext *context = scene_context(scene);
    const Story *story = context->story;
    context->working = story->next_job && !context->work_stopped && story->next_job(context, job);
    context->work_done = 0;
    scene->job_serial = context->working ? ++app->job_serial : 0;
    return context->working;
}

bool app_wants_job(App *app)
{
    const Scene *scene = live_scene(app);
    return scene && scene->job_serial != 0 && scene->job_serial == app->job_serial;
}

void app_job_progress(App *app, double done)
{
    if (app_wants_job(app)) {
        scene_context(live_scene(app))->work_done = done;
    }
}

void app_job_done(App *app, const Job *job)
{
    if (app_wants_job(app)) {
        Scene *scene = live_scene(app);
        scene_drop_job(scene);
        scene_view(scene)->story->job_done(scene_context(scene), job->work);
        settle(app);
    }
}

void app_job_failed(App *app)
{
    if (app_wants_job(app)) {
        scene_stop_work(live_scene(app));
    }
}
