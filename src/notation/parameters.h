/* A model as the RevEng catalogue writes it: width=16 poly=0x1021 init=0xffff … */
#pragma once

#include "base/fault.h"
#include "base/scan.h"
#include "core/model.h"

/* Whether the text starts with a parameter. */
bool looks_like_parameters(Scan scan);

bool parameters_read(Scan scan, Model *model, Fault *fault);
