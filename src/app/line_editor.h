/* One line of text being typed.  Start it as {0}; end it with text_free on its text. */
#pragma once

#include "base/fault.h"
#include "base/keys.h"
#include "render/canvas.h"

typedef struct {
    Text text;
    bool takes_lines; /* a pasted line end stays one, and does not become a space */
    bool is_spent; /* typing replaces the text, unless the cursor is moved or Backspace is used */
    size_t cursor; /* a byte offset */
} LineEditor;

/* The editing keys, for a key map; pass their keys on to line_editor_key like any other. */
extern const Binding line_editor_keys[];

void line_editor_set(LineEditor *editor, const char *text);

/* Inserts, deletes or moves.  True if the text changed. */
bool line_editor_key(LineEditor *editor, Key key);

/* On the area's first row.  The fault, which may be NULL, puts a caret on its second. */
void draw_line_editor(Area area, const LineEditor *editor, const Fault *fault);

void draw_search_field(Area area, const LineEditor *editor);
