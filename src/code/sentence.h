/* What a line of the code does, in the words of the division and the circuit. */
#pragma once

#include "base/phrase.h"
#include "code/run.h"

/* In bits up to a width of 8, and otherwise in hex. */
Phrase spell_register(const Model *model, Reg value);

void narrate_line(Text *text, const CodeRun *run, const CodeValues *values);
