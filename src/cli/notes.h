/* Remarks that follow a result. */
#pragma once

#include <jansson.h>

#include "base/text.h"

enum {
    MAX_NOTES = 6
};

/* Start it as {0}. */
typedef struct {
    Text items[MAX_NOTES];
    size_t count;
} Notes;

/* The text of a new note; one that stays empty is dropped. */
Text *notes_next(Notes *notes);

/* Both free the notes.  The second gives an array of strings. */
void notes_print(Notes *notes);
json_t *notes_take_json(Notes *notes);
