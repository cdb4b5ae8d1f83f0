#include "cli/interactive.h"

#include "cli/output.h"
#include "os/host.h"
#include "term/loop.h"

static void tell(const char *message)
{
    notify("%s", message);
}

bool run_interactive(Screen screen, bool input_spent)
{
    App app = {&system_host};
    app_open(&app, screen);
    const bool ran = run_on_terminal(&app, output_is_ascii(), input_spent, tell);
    app_free(&app);
    return ran;
}
