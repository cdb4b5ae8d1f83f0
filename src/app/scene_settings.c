#include "app/scene_settings.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"

enum {
    RECEIVED,
    AUGMENT,
    ZERO_ROWS,
    TERMS,
    REGISTER,
    FORM,
    HIGH_END,
    BIG,
    ASK,
    CHOICE_COUNT
};

/* The first value of each is the default. */
static const struct {
    const char *name;
    const char *values[3];
} choices[CHOICE_COUNT] = {
    [RECEIVED] = {"received", {"no", "yes"}},
    [AUGMENT] = {"augment", {"yes", "no"}},
    [ZERO_ROWS] = {"zero-rows", {"no", "yes"}},
    [TERMS] = {"terms", {"no", "yes"}},
    [REGISTER] = {"register", {"yes", "no"}},
    [FORM] = {"form", {"augmented", "direct", "both"}},
    [HIGH_END] = {"high-end", {"model", "left", "right"}},
    [BIG] = {"big", {"no", "yes"}},
    [ASK] = {"ask", {"no", "yes"}},
};

/* The Channel view's `received` is a word, and goes to the view; everyone's is yes or no. */
static bool is_received_word(const Settings *settings, const char *name, const char *value)
{
    const Setting *view = settings_find(settings, "view");
    return view && strcmp(view->value, "channel") == 0 &&
           strcmp(name, choices[RECEIVED].name) == 0 && strcmp(value, "yes") != 0 &&
           strcmp(value, "no") != 0;
}

static bool is_common(const char *name)
{
    static const char *const others[] = {"data", "generator", "view", "fields"};
    bool found = false;
    for (size_t i = 0; i < CHOICE_COUNT; i++) {
        found = found || strcmp(name, choices[i].name) == 0 ||
                (i < COUNT_OF(others) && strcmp(name, others[i]) == 0);
    }
    return found;
}

/* The setting's value; `line` moves to it, in case it turns out to be at fault. */
static const char *take(const Settings *settings, const char *name, const char *fallback,
                        size_t *line)
{
    const Setting *setting = settings_find(settings, name);
    *line = setting ? setting->line : *line;
    return setting ? setting->value : fallback;
}

static bool read_options(const Settings *settings, Options *options, size_t *line, Fault *fault)
{
    unsigned picked[CHOICE_COUNT] = {0};
    for (size_t i = 0; i < CHOICE_COUNT; i++) {
        const char *const *values = choices[i].values;
        const char *value = take(settings, choices[i].name, values[0], line);
        value = is_received_word(settings, choices[i].name, value) ? "no" : value;
        while (picked[i] < 3 && (!values[picked[i]] || strcmp(values[picked[i]], value) != 0)) {
            picked[i]++;
        }
        if (picked[i] == 3) {
            return fault_say(fault, "\"%s\" is %s or %s%s%s.", choices[i].name, values[0],
                             values[1], values[2] ? " or " : "", values[2] ? values[2] : "");
        }
    }
    if (picked[RECEIVED] && picked[AUGMENT]) {
        return fault_say(fault, "A received word is never augmented, so leave out \"augment\".");
    }
    const Task sending = picked[AUGMENT] ? TASK_NAIVE : TASK_SEND;
    *options = (Options){picked[RECEIVED] ? TASK_RECEIVE : sending,
                         .zero_rows = picked[ZERO_ROWS],
                         .terms = picked[TERMS],
                         .hide_register = picked[REGISTER],
                         .forms = (Forms)picked[FORM],
                         .high_end = (HighEnd)picked[HIGH_END],
                         .big = picked[BIG],
                         .ask_class = picked[ASK]};
    return true;
}

/* "address 8, function 8": each field's name and its length in bits. */
static bool read_fields(const char *list, Setup *setup, Fault *fault)
{
    for (size_t first = 0; *list;) {
        const size_t size = strcspn(list, ",");
        size_t name_size = size;
        while (name_size > 0 && list[name_size - 1] != ' ') {
            name_size--;
        }
        char *end = NULL;
        const uint64_t length = strtoull(list + name_size, &end, 10);
        if (name_size < 2 || name_size > sizeof setup->fields[0].name || end != list + size ||
            length == 0 || length > setup->data.bits.length - first ||
            setup->field_count == MAX_FIELDS) {
            return fault_say(fault,
                             "Give up to %d fields as \"address 8, function 8\": a short name and "
                             "its bits, within the data.",
                             MAX_FIELDS);
        }
        Field *field = &setup->fields[setup->field_count++];
        *field = (Field){.first = first, .length = (size_t)length};
        memcpy(field->name, list, name_size - 1);
        first += field->length;
        list += size + strspn(list + size, ", ");
    }
    return true;
}

static bool read_setup(const Settings *settings, Setup *setup, size_t *line, Fault *fault)
{
    if (!read_options(settings, &setup->options, line, fault) ||
        !generator_read(take(settings, "generator", DEFAULT_GENERATOR, line), &setup->named,
                        fault)) {
        return false;
    }
    const char *data = take(settings, "data", DEFAULT_DATA, line);
    return data_read(data, strlen(data), NULL, &setup->data, fault) &&
           setup_check(&setup->data, &setup->named.model, setup->options.task, fault) &&
           read_fields(take(settings, "fields", "", line), setup, fault);
}

static bool configure_view(Scene *scene, const Settings *settings, size_t *line, Fault *fault)
{
    const size_t view = view_find(take(settings, "view", views[0]->name, line));
    if (view == VIEW_COUNT) {
        return fault_say(fault, "The views are " VIEW_NAMES ".");
    }
    scene_show(scene, view);
    for (size_t i = 0; i < settings->count; i++) {
        const Setting *setting = &settings->items[i];
        *line = setting->line;
        const bool for_view =
            !is_common(setting->name) || is_received_word(settings, setting->name, setting->value);
        if (for_view && !scene_configure(scene, setting->name, setting->value, fault)) {
            return false;
        }
    }
    return true;
}

bool scene_apply(Scene *scene, const Settings *settings, size_t *line, Fault *fault)
{
    Setup setup = {0};
    const bool read = read_setup(settings, &setup, line, fault);
    if (read) {
        subject_load(&scene->subject, &setup);
    }
    data_free(&setup.data);
    return read && configure_view(scene, settings, line, fault);
}

Scene *scene_from_settings(const Settings *settings, bool trial, size_t *line, Fault *fault)
{
    Setup setup = {0};
    const bool read = read_setup(settings, &setup, line, fault);
    setup.options.trial = trial;
    Scene *scene = read ? scene_new(&setup) : NULL;
    data_free(&setup.data);
    if (scene && !configure_view(scene, settings, line, fault)) {
        scene_free(scene);
        return NULL;
    }
    return scene;
}
