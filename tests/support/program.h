/* Runs the real program, or any other, without a terminal. */
#pragma once

#include <jansson.h>

#include "base/text.h"

typedef struct {
    int status; /* 128 + the signal, if one ended it */
    Text output;
    Text messages;
} Run;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

const char *program_path(void);

/* Runs crcscope in a UTF-8 locale.  `input` may be NULL. */
Run run_program(const char *input, const char *const *arguments);

/* Runs a line of sh, in which "$CRCSCOPE_PROGRAM" is crcscope. */
Run run_shell(const char *line);

/* The same in a new, empty folder.  It asserts that the line succeeds. */
Run run_in_scratch(const char *line);

/* Adds --format json, asserts the status, and returns the object, which the caller releases. */
json_t *run_json(int status, const char *input, const char *const *arguments);

/* Asserts status 2, no output, and a message that holds `part`. */
void assert_refused(const char *part, const char *const *arguments);

/* A string field of an object; asserts that it is there. */
const char *json_field(const json_t *object, const char *name);

void run_free(Run *run);

/* Skips the test, with a notice, unless all of these programs are installed. */
void require_tools(const char *names);

/* For a forked child; it does not return. */
void become_program(const char *path, const char *const *arguments);

/* A status from waitpid as a shell gives it. */
int exit_status(int waited);
