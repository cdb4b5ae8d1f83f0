#pragma once

#include "trace/standard.h"

/* What the stage does to this data, in two or three sentences. */
void narrate_standard(Text *text, const Standard *standard, StandardStage stage);
