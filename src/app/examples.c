#include "app/examples.h"

#include <string.h>

#include "app/app.h"
#include "app/dialogs.h"
#include "app/scene_actions.h"
#include "app/scene_settings.h"
#include "base/embedded.h"

/* Each example starts at a title.  NULL past the last. */
static const char *find_example(size_t index)
{
    const char *start = embedded_find("examples.txt")->text;
    for (size_t i = 0; start && i <= index; i++) {
        start = strstr(start + 1, "\ntitle:");
    }
    return start;
}

size_t example_count(void)
{
    size_t count = 0;
    while (find_example(count)) {
        count++;
    }
    return count;
}

Example example_new(size_t index)
{
    const char *start = find_example(index);
    const char *end = find_example(index + 1);
    Settings all = {0};
    Fault fault = {0};
    size_t line = 0;
    settings_read(start, end ? (size_t)(end - start) : strlen(start), &all, &line, &fault);
    Example example = {0};
    for (size_t i = 0; i < all.count; i++) {
        const Setting *setting = &all.items[i];
        if (strcmp(setting->name, "title") == 0) {
            text_add(&example.title, setting->value);
        } else if (strcmp(setting->name, "about") == 0) {
            text_addf(&example.about, "%s%s", example.about.length > 0 ? " " : "", setting->value);
        } else {
            settings_add(&example.settings, setting->name, setting->value, setting->line);
        }
    }
    settings_free(&all);
    fault_free(&fault);
    return example;
}

void example_free(Example *example)
{
    text_free(&example->title);
    text_free(&example->about);
    settings_free(&example->settings);
}

static void describe_entry(const CatalogueEntry *entry, Text *name, Text *detail, Text *about)
{
    text_add(name, entry->name);
    for (const char *const *alias = entry->aliases; *alias; alias++) {
        text_addf(detail, "%s%s", detail->length > 0 ? ", " : "", *alias);
    }
    model_spell(about, &entry->model);
    text_add(about, "\nFrom Greg Cook's CRC RevEng catalogue.");
}

static void describe(void *owner, size_t item, Text *name, Text *detail, Text *about)
{
    (void)owner;
    if (item >= example_count()) {
        describe_entry(&catalogue[item - example_count()], name, detail, about);
        return;
    }
    Example example = example_new(item);
    const char *data = settings_value(&example.settings, "data", "");
    const char *generator = settings_value(&example.settings, "generator", NULL);
    text_add(name, text_str(&example.title));
    text_addf(detail, "%.16s%s%s%s", data, strlen(data) > 16 ? "…" : "", generator ? " / " : "",
              generator ? generator : "");
    text_add(about, text_str(&example.about));
    example_free(&example);
}

/* A model keeps the user's data, unless it cannot take it. */
static void load_entry(Scene *scene, const CatalogueEntry *entry)
{
    const NamedModel named = {entry->model, entry};
    Fault fault = {0};
    if (!subject_set_model(&scene->subject, &named, &fault)) {
        text_add(&scene->notice, text_str(&fault.message));
        text_add(&scene->notice, " Change the data first, with d.");
    }
    fault_free(&fault);
}

static bool choose(void *owner, size_t item)
{
    Scene *scene = owner;
    if (item >= example_count()) {
        load_entry(scene, &catalogue[item - example_count()]);
        return true;
    }
    const Options before = scene->subject.options;
    Example example = example_new(item);
    Fault fault = {0};
    size_t line = 0;
    scene_apply(scene, &example.settings, &line, &fault);
    text_add(&scene->notice, text_str(&fault.message));
    /* A lecture goes on in the way that it was being given. */
    scene->subject.options.big = before.big;
    scene->subject.options.ask_class = before.ask_class;
    scene->subject.options.hide_register = before.hide_register;
    fault_free(&fault);
    example_free(&example);
    return true;
}

void choose_example(Scene *scene, App *app)
{
    app_open(app, menu_screen((Menu){"Examples and catalogue", example_count() + catalogue_size,
                                     .searchable = true, .describe = describe, .choose = choose,
                                     .owner = scene}));
}
