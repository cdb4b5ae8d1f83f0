/* Why typed text was refused.  Start it as {0}; end it with fault_free. */
#pragma once

#include <stdbool.h>

#include "base/text.h"

enum {
    MAX_CHOICES = 8
};

/* One of several readings, or a suggestion. */
typedef struct {
    Text spelling; /* can be typed back, and then has this one meaning */
    Text meaning;  /* "hex, 36 bits" */
} Choice;

typedef struct {
    Text message; /* one or two sentences, safe to print */
    bool has_place;
    size_t place; /* the byte of the typed text that gets the caret */
    Choice choices[MAX_CHOICES];
    size_t choice_count;
} Fault;

/* Both return false, so that a reader can `return fault_at(…)`.  A mere trial passes NULL. */
bool fault_say(Fault *fault, const char *format, ...) PRINTF_LIKE(2, 3);
bool fault_at(Fault *fault, size_t place, const char *format, ...) PRINTF_LIKE(3, 4);

/* Adds a choice, if it is new and there is room. */
void fault_offer(Fault *fault, const char *spelling, const char *meaning);

/*
 * Writes the message, the typed text around the place with a caret under it, and the choices.  The
 * report will pass through `respell`, which may move the caret's column.
 */
typedef void (*Respell)(Text *text, const char *string);
void fault_report(Text *report, const Fault *fault, const char *typed, size_t size,
                  Respell respell);

void fault_free(Fault *fault);
