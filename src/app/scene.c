#include "app/scene.h"

#include <stdlib.h>

#include "app/app.h"
#include "app/dialogs.h"
#include "app/page.h"
#include "app/scene_actions.h"
#include "base/memory.h"

Scene *scene_new(Setup *setup)
{
    Scene *scene = allocate(1, sizeof *scene);
    subject_load(&scene->subject, setup);
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        scene->contexts[i] =
            (ViewContext){&scene->subject, allocate(1, views[i]->state_size), &scene->requests};
    }
    scene_show(scene, 0);
    return scene;
}

void scene_free(Scene *scene)
{
    if (!scene) {
        return;
    }
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        if (views[i]->free_state) {
            views[i]->free_state(scene->contexts[i].state);
        }
        free(scene->contexts[i].state);
    }
    subject_free(&scene->subject);
    requests_free(&scene->requests);
    question_free(&scene->question);
    text_free(&scene->notice);
    text_free(&scene->save_path);
    free(scene);
}

void scene_drop_job(Scene *scene)
{
    scene->job_serial = 0;
    scene_context(scene)->working = false;
}

void scene_show(Scene *scene, size_t view)
{
    scene_drop_job(scene);
    reveal_answer(scene);
    scene->current = view;
    scene->playing = false;
    scene->your_turn = false;
    scene_context(scene)->work_stopped = false;
    const bool changed = scene->seen_revisions[view] != scene->subject.revision;
    if (views[view]->enter) {
        views[view]->enter(scene_context(scene), changed);
    }
    scene->seen_revisions[view] = scene->subject.revision;
}

static void catch_up(Scene *scene)
{
    if (scene->seen_revisions[scene->current] != scene->subject.revision) {
        scene_show(scene, scene->current);
    }
}

bool scene_configure(Scene *scene, const char *name, const char *value, Fault *fault)
{
    const View *view = scene_view(scene);
    if (!view->configure) {
        return fault_say(fault, "The %s view has no settings.", view->title);
    }
    const bool taken = view->configure(scene_context(scene), name, value, fault);
    catch_up(scene);
    return taken;
}

void scene_prompt(Scene *scene, Prompt prompt)
{
    request_prompt(scene_context(scene), prompt);
    scene->requests.prompt.owner = scene;
}

static void go_to_view(Scene *scene, const Requests *requests)
{
    const size_t view = view_find(requests->view);
    scene_show(scene, view < VIEW_COUNT ? view : scene->current);
    Fault fault = {0};
    if (requests->setting &&
        !scene_configure(scene, requests->setting, text_str(&requests->value), &fault)) {
        text_add(&scene->notice, text_str(&fault.message));
    }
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
    if (requests->prompt.accept) {
        app_open(app, prompt_screen(requests->prompt));
        requests->prompt = (Prompt){0};
    }
}

void scene_settle(Scene *scene, App *app)
{
    catch_up(scene);
    Requests requests = scene->requests;
    scene->requests = (Requests){0};
    if (requests.restart_work) {
        scene_drop_job(scene);
        scene_context(scene)->work_stopped = false;
    }
    if (requests.notice.length > 0) {
        text_cut(&scene->notice, 0);
        text_add(&scene->notice, text_str(&requests.notice));
    }
    if (requests.opens_scene) {
        Scene *inner = scene_new(&requests.setup);
        go_to_view(inner, &requests);
        app_open(app, scene_screen(inner));
    } else if (requests.view) {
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

static bool bare(Screen *screen)
{
    return scene_is_big(scene_of(screen));
}

static void free_state(Screen *screen)
{
    scene_free(scene_of(screen));
}

Screen scene_screen(Scene *scene)
{
    static const ScreenType type = {
        false, draw, add_keys, act, .scene = scene_of, .bare = bare, .free_state = free_state};
    return (Screen){&type, scene};
}
