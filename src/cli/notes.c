#include "cli/notes.h"

#include <assert.h>

#include "cli/operands.h"
#include "render/json.h"

Text *notes_next(Notes *notes)
{
    assert(notes->count < MAX_NOTES);
    return &notes->items[notes->count++];
}

void notes_print(Notes *notes)
{
    for (size_t i = 0; i < notes->count; i++) {
        print_paragraph(&notes->items[i]);
    }
}

json_t *notes_take_json(Notes *notes)
{
    json_t *array = json_array();
    for (size_t i = 0; i < notes->count; i++) {
        if (notes->items[i].length > 0) {
            json_array_append_new(array, json_take_text(&notes->items[i]));
        }
        text_free(&notes->items[i]);
    }
    return array;
}
