/* The working that `steps` prints, which is also what the visualizer prints without a terminal. */
#pragma once

#include "cli/command.h"
#include "story/subject.h"

#define PRINTED_VIEWS "divide|register|standard|xor|channel|checksum"

/* Takes the draft over. */
Status print_steps(const Arguments *arguments, Subject draft);
