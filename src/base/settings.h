/* Lines of "name: value", in which the examples and the lessons' blocks are written. */
#pragma once

#include "base/fault.h"

typedef struct {
    char *name;
    char *value; /* without the spaces around it */
    size_t line; /* from 1 */
} Setting;

/* Start it as {0}; end it with settings_free. */
typedef struct {
    Setting *items;
    size_t count;
    size_t capacity;
} Settings;

/* Skips blank lines and those that start with #.  On failure `line` is the one at fault. */
bool settings_read(const char *text, size_t size, Settings *settings, size_t *line, Fault *fault);

void settings_add(Settings *settings, const char *name, const char *value, size_t line);

/* The first with this name, or NULL; and its value, or `fallback`. */
const Setting *settings_find(const Settings *settings, const char *name);
const char *settings_value(const Settings *settings, const char *name, const char *fallback);

void settings_free(Settings *settings);
