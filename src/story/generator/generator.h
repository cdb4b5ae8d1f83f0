/* What a generator is, and what it is sure to catch.  Its state is a GeneratorReport. */
#pragma once

#include "story/story.h"

extern const Story generator_story;
