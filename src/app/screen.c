#include "app/screen.h"

void app_open(App *app, Screen screen)
{
    if (app->depth < MAX_SCREENS) {
        app->screens[app->depth++] = screen;
        return;
    }
    screen.type->free_state(&screen);
    text_add(&app->notice, "Too much is open at once. Esc closes something.");
}
