/*
 * A scene described in settings, as examples and lessons describe it:
 *
 *     data, generator, view, fields, received, augment, zero-rows, terms, register, form,
 *     high-end, big, ask
 *
 * Any other name goes to the view, in the order written.  No file is ever read.
 */
#pragma once

#include "app/scene.h"
#include "base/settings.h"

/* What the visualizer opens on, and what settings need not say. */
#define DEFAULT_DATA "0xD6B5"
#define DEFAULT_GENERATOR "1101"

/* On failure `line` is that of the setting at fault, and the scene may be partly changed. */
bool scene_apply(Scene *scene, const Settings *settings, size_t *line, Fault *fault);

/* NULL on failure. */
Scene *scene_from_settings(const Settings *settings, bool trial, size_t *line, Fault *fault);
