/* The application is a stack of screens: scenes, lessons, menus, prompts.  The top one has the
 * keys. */
#pragma once

#include "app/host.h"
#include "base/keys.h"
#include "base/settings.h"
#include "render/canvas.h"

typedef struct App App;
typedef struct Scene Scene;
typedef struct Screen Screen;

typedef struct {
    bool overlay; /* drawn over the screen below it */

    /* The area is all of the terminal but the key bar, if there is one. */
    void (*draw)(Screen *screen, Area area);

    /* Adds the bindings in force now.  Help, Esc, lessons and quitting come after them. */
    void (*keys)(Screen *screen, KeyMap *map);
    void (*act)(Screen *screen, App *app, const Binding *binding, Key key);

    /* While `typing` says so, keys that are not bound, and pastes, go to `type`.  May be NULL. */
    bool (*typing)(Screen *screen);
    void (*type)(Screen *screen, Key key);

    /* The scene it shows, if any, whose playing, jobs and requests the app then sees to. */
    Scene *(*scene)(Screen *screen);

    /* Whether the key bar is left off, as on the projector.  May be NULL. */
    bool (*bare)(Screen *screen);

    /* Frees `state`. */
    void (*free_state)(Screen *screen);

    /* Just before that: says what is lost by closing it, if anything.  May be NULL. */
    void (*leave)(Screen *screen, Text *loss);
    /* A click on something that it drew, other than a key's name.  May be NULL. */
    void (*click)(Screen *screen, App *app, Referent referent);
    /* After each key, click or job, once its scene has settled.  May be NULL. */
    void (*settle)(Screen *screen);
    /* Adds the settings of a link to what it shows, if it can have one.  May be NULL. */
    void (*describe)(Screen *screen, Settings *settings);
} ScreenType;

struct Screen {
    const ScreenType *type;
    void *state;
    bool closed; /* set this to leave; the program ends when no screen is left */
};

enum {
    MAX_SCREENS = 16
};

/* Start it as {&host}.  app/app.h runs it. */
struct App {
    const Host *host;
    Screen screens[MAX_SCREENS];
    size_t depth;
    unsigned job_serial;
    Text notice;        /* in place of the key bar, until the next key */
    Text farewell;      /* what the user must be told after the screen has gone */
    bool ignores_mouse; /* so that the terminal can select text */
    bool is_blank;      /* the lecturer has blanked the projector */
    Canvas drawn;       /* only the size and the kind of the last drawing */
    bool too_small;     /* at the last drawing; then only quitting works, so that nothing is lost */
};

/* The App takes the screen over. */
void app_open(App *app, Screen screen);
