/* The options menu. */
#include "app/app.h"
#include "app/dialogs.h"
#include "app/scene_actions.h"
#include "base/array.h"

typedef enum {
    ZERO_ROWS,
    TERMS,
    REGISTER,
    FORM,
    RECEIVED,
    AUGMENTATION,
    BIG,
    ASK_CLASS,
} Item;

static const struct {
    const char *name;
    const char *values[3];
    const char *about;
} items[] = {
    [ZERO_ROWS] = {"Rows that subtract zero",
                   {"skipped", "shown"},
                   "Some books write a row of zeros for each quotient bit of 0, and some bring the "
                   "next bit straight down. The result is the same."},
    [TERMS] = {"The division is written in",
               {"bits", "polynomial terms"},
               "Each 1 is a power of x: 1101 is x³ + x² + 1."},
    [REGISTER] = {"The register beside the division",
                  {"shown", "hidden"},
                  "Its cells are always the division's running remainder."},
    [FORM] = {"The Register view's form",
              {"augmented", "direct", "both"},
              "The augmented form needs the zeros after the data. The direct form does not."},
    [RECEIVED] = {"What is typed is",
                  {"data to send", "a received word"},
                  "A received word already ends in its check bits, so no zeros are appended."},
    [AUGMENTATION] =
        {"Augmentation",
         {"with: zeros are appended", "without: the naive way"},
         "Without the zeros the remainder overwrites the data. It needs a plain generator."},
    [BIG] = {"Large digits",
             {"off", "on"},
             "For a projector, in every view but Generator and Speed."},
    [ASK_CLASS] = {"Ask the class",
                   {"off", "on"},
                   "Each step shows its question first, and its answer on the next press."},
};

static void describe(void *owner, size_t item, Text *name, Text *detail, Text *about)
{
    const Options *options = &((const Scene *)owner)->subject.options;
    const unsigned values[] = {
        [ZERO_ROWS] = options->zero_rows,
        [TERMS] = options->terms,
        [REGISTER] = options->hide_register,
        [FORM] = options->forms,
        [RECEIVED] = options->task == TASK_RECEIVE,
        [AUGMENTATION] = options->task == TASK_NAIVE,
        [BIG] = options->big,
        [ASK_CLASS] = options->ask_class,
    };
    text_add(name, items[item].name);
    text_add(detail, items[item].values[values[item]]);
    text_add(about, items[item].about);
}

/* Closes the menu if it fails, to show why. */
static bool toggle_task(Scene *scene, Task task)
{
    Fault fault = {0};
    const bool changed = subject_set_task(
        &scene->subject, scene->subject.options.task == task ? TASK_SEND : task, &fault);
    text_add(&scene->notice, text_str(&fault.message));
    fault_free(&fault);
    return !changed;
}

static bool choose(void *owner, size_t item)
{
    Scene *scene = owner;
    Options *options = &scene->subject.options;
    bool *const switches[COUNT_OF(items)] = {
        [ZERO_ROWS] = &options->zero_rows,    [TERMS] = &options->terms,
        [REGISTER] = &options->hide_register, [BIG] = &options->big,
        [ASK_CLASS] = &options->ask_class,
    };
    reveal_answer(scene);
    if (switches[item]) {
        *switches[item] = !*switches[item];
    } else if (item == FORM) {
        options->forms = next_forms(options->forms);
    } else {
        return toggle_task(scene, item == RECEIVED ? TASK_RECEIVE : TASK_NAIVE);
    }
    return false;
}

void choose_options(Scene *scene, App *app)
{
    app_open(app, menu_screen((Menu){"Options", COUNT_OF(items), .describe = describe,
                                     .choose = choose, .owner = scene}));
}
