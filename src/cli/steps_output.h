/* The working that `steps` prints, which is also what the visualizer prints without a terminal. */
#pragma once

#include "cli/arguments.h"
#include "render/document.h"
#include "view/subject.h"

/* The options that both commands have. */
#define WORKING_OPTIONS                                                                            \
    {"received", NULL, "DATA is a received word: append no zeros"},                                \
        {"no-augment", NULL, "the naive way, without the zeros"},                                  \
        {"zero-rows", NULL, "write the rows that subtract zero too"},                              \
        {"terms", NULL, "write polynomial terms in place of bits"},                                \
        {"high-end", "left|right", "the side of the register's highest cell"},                     \
    {                                                                                              \
        "at", "STAGE[:BIT]", "stop at augment, divide, append, verify or recover"                  \
    }

/* Reads the operands and those options.  On failure it has told the user why. */
bool read_setup(const Arguments *arguments, const char *data, const char *generator, Setup *setup);

/* A begun document on standard output, in the format asked for. */
Document printed_document(const Arguments *arguments);

/* Ends it, and tells the user of any character that it could not show. */
void finish_printed_document(Document *document);

/* Refuses data that is too long for a page, and --fragment without LaTeX. */
bool check_page_request(const Arguments *arguments, const Data *data);

/* Frees the setup. */
Status print_steps(const Arguments *arguments, Setup *setup);
