#include "support/lessons.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "app/course/lesson_task.h"
#include "support/program.h"
#include "support/testing.h"

Shelf shelf_of_text(const char *text)
{
    Lesson lesson = {0};
    LessonFaults faults = {0};
    if (!lesson_check("test.md", text, strlen(text), &lesson, &faults)) {
        fail_msg("line %zu: %s", faults.items[0].line, text_str(&faults.items[0].message));
    }
    return shelf_of_file(&lesson);
}

int state_folder_make(void **unused)
{
    (void)unused;
    char folder[] = "/tmp/crcscope-state-XXXXXX";
    return mkdtemp(folder) ? setenv("XDG_STATE_HOME", folder, 1) : -1;
}

int state_folder_remove(void **unused)
{
    (void)unused;
    assert_in_state_folder("rm -r \"$XDG_STATE_HOME\"");
    return 0;
}

void assert_in_state_folder(const char *line)
{
    Text script = {0};
    text_addf(&script, "cd \"${XDG_STATE_HOME:?}\" || exit; %s", line);
    Run run = run_shell(text_str(&script));
    if (run.status != 0) {
        fail_msg("%s\n%s%s", line, text_str(&run.output), text_str(&run.messages));
    }
    run_free(&run);
    text_free(&script);
}
