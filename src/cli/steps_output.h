/* The working that `steps` prints, which is also what the visualizer prints without a terminal. */
#pragma once

#include "cli/command.h"
#include "story/subject.h"

#define PRINTED_VIEWS "divide|register|standard"

/* Reads the operands and the story's options.  On failure it has told the user why. */
bool read_draft(const Arguments *arguments, const char *data, const char *generator,
                Subject *draft);

/* Takes the draft over. */
Status print_steps(const Arguments *arguments, Subject draft);
