#include "base/settings.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

static bool is_blank(char letter)
{
    return letter == ' ' || letter == '\t' || letter == '\r';
}

static Text trimmed(const char *start, const char *end)
{
    while (start < end && is_blank(*start)) {
        start++;
    }
    while (start < end && is_blank(end[-1])) {
        end--;
    }
    Text text = {0};
    text_add_bytes(&text, start, (size_t)(end - start));
    return text;
}

static bool read_line(const Text *line, size_t number, Settings *settings)
{
    const char *start = text_str(line);
    const char *colon = strchr(start, ':');
    if (*start == '\0' || *start == '#' || !colon) {
        return *start == '\0' || *start == '#';
    }
    Text name = trimmed(start, colon);
    Text value = trimmed(colon + 1, start + line->length);
    settings_add(settings, text_str(&name), text_str(&value), number);
    text_free(&name);
    text_free(&value);
    return true;
}

bool settings_read(const char *text, size_t size, Settings *settings, size_t *line, Fault *fault)
{
    bool sound = true;
    *line = 0;
    for (size_t at = 0; at < size && sound;) {
        const char *newline = memchr(text + at, '\n', size - at);
        const char *end = newline ? newline : text + size;
        Text content = trimmed(text + at, end);
        sound = read_line(&content, ++*line, settings);
        text_free(&content);
        at = (size_t)(end - text) + 1;
    }
    return sound || fault_say(fault, "This line needs the form \"name: value\".");
}

void settings_add(Settings *settings, const char *name, const char *value, size_t line)
{
    settings->items =
        grow_array(settings->items, settings->count, &settings->capacity, sizeof(Setting));
    settings->items[settings->count++] = (Setting){copy_string(name), copy_string(value), line};
}

const Setting *settings_find(const Settings *settings, const char *name)
{
    for (size_t i = 0; i < settings->count; i++) {
        if (strcmp(settings->items[i].name, name) == 0) {
            return &settings->items[i];
        }
    }
    return NULL;
}

const char *settings_value(const Settings *settings, const char *name, const char *fallback)
{
    const Setting *setting = settings_find(settings, name);
    return setting ? setting->value : fallback;
}

void settings_free(Settings *settings)
{
    for (size_t i = 0; i < settings->count; i++) {
        free(settings->items[i].name);
        free(settings->items[i].value);
    }
    free(settings->items);
    *settings = (Settings){0};
}
