/* "Your turn" in a checksum. */
#pragma once

#include "trace/checksum.h"
#include "tutor/question.h"

/* Asks for the row that this moment ends in.  False if it has none to ask for. */
bool checksum_question(const ChecksumTrace *trace, Position moment, Question *question);
