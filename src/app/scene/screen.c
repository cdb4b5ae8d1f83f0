#include "app/scene/screen.h"

#include "app/dialogs.h"
#include "app/page.h"
#include "app/scene/draw.h"
#include "app/scene/keys.h"
#include "app/scene/settings.h"
#include "view/task/tasks.h"

static void go_to_view(Scene *scene, const Requests *requests)
{
    scene_show(scene, view_of(requests->story));
    Fault fault = {0};
    if (requests->place.length > 0) {
        story_set(scene_context(scene), "at", text_str(&requests->place), &fault);
    }
    text_add(&scene->notice, text_str(&fault.message));
    fault_free(&fault);
}

static void open_dialogs(App *app, Requests *requests)
{
    if (requests->page_title) {
        app_open(app, page_screen(requests->page_title, &requests->page));
    }
    if (requests->menu.choose) {
        app_open(app, menu_screen(requests->menu));
    }
    if (requests->prompt.label) {
        app_open(app, prompt_screen(requests->prompt));
        requests->prompt = (Prompt){0};
    }
}

void scene_settle(Scene *scene, App *app)
{
    StoryContext *context = scene_context(scene);
    if (context->revision != scene->subject.revision) {
        scene_show(scene, scene->current);
    }
    Requests requests = scene->requests;
    scene->requests = (Requests){0};
    if (context->restart_work) {
        scene_drop_job(scene);
        context->work_stopped = context->restart_work = false;
    }
    if (requests.notice.length > 0) {
        text_cut(&scene->notice, 0);
        text_add(&scene->notice, text_str(&requests.notice));
    }
    if (requests.opens_scene) {
        Scene *inner = scene_new(requests.draft);
        go_to_view(inner, &requests);
        app_open(app, scene_screen(inner));
    } else if (requests.story) {
        go_to_view(scene, &requests);
    }
    open_dialogs(app, &requests);
    requests_free(&requests);
}

static Scene *scene_of(Screen *screen)
{
    return screen->state;
}

static void draw(Screen *screen, Area area)
{
    scene_draw(scene_of(screen), area);
}

static void add_keys(Screen *screen, KeyMap *map)
{
    scene_keys(scene_of(screen), map);
}

static void act(Screen *screen, App *app, const Binding *binding, Key key)
{
    scene_act(scene_of(screen), app, binding, key);
}

static void click(Screen *screen, App *app, Referent referent)
{
    scene_click(scene_of(screen), app, referent);
}

static bool bare(Screen *screen)
{
    return scene_is_big(scene_of(screen));
}

/* A link must not give away the generator that the learner is to read off a circuit. */
static void describe(Screen *screen, Settings *settings)
{
    Scene *scene = scene_of(screen);
    if (!scene->fixed && scene_view(scene)->story != &read_story) {
        scene_describe(scene, settings);
    }
}

static void free_state(Screen *screen)
{
    scene_free(scene_of(screen));
}

Screen scene_screen(Scene *scene)
{
    static const ScreenType type = {false,
                                    draw,
                                    add_keys,
                                    act,
                                    .scene = scene_of,
                                    .bare = bare,
                                    .free_state = free_state,
                                    .click = click,
                                    .describe = describe};
    return (Screen){&type, scene};
}
