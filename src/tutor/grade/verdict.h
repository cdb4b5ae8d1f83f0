/* What the grading of a working found, and the words for it. */
#pragma once

#include "base/text.h"
#include "core/bits.h"
#include "core/step.h"
#include "notation/spell.h"
#include "tutor/mistake.h"

typedef enum {
    WORKING_JUDGED,
    WORKING_EMPTY,      /* it holds nothing to judge */
    WORKING_UNREADABLE, /* the grade's `line` looks like working, and cannot be read */
    WORKING_OF_SUM,     /* it is a checksum's, where a CRC's was expected */
} WorkingState;

typedef enum {
    WRITTEN_IN_BITS,
    WRITTEN_IN_TERMS,
    WRITTEN_AS_STATES,
    WRITTEN_AS_ANSWERS,
    WRITTEN_AS_SUM,
} WorkingKind;

#define WORKING_KIND_NAMES "bits|terms|states|answers|checksum"

typedef struct {
    Mistake mistake; /* MISTAKE_NONE if every row is right */
    size_t line;     /* of the wrong row, from 1; of the last row if the work is unfinished */
    Bits written;    /* that row; empty if it is missing or is not bits */
    Bits expected;   /* what belongs there; empty if nothing does */
    Bits divided;    /* for a wrong result of subtracting the generator, what it was taken from */
    bool may_be_received; /* the wrong dividend would be right for a received word */
    size_t last_line;     /* of the division's remainder, if the rows reach it */
    WorkingKind kind;
    Form form;         /* of a table of states */
    Notation notation; /* in which the wrong row was written; `written` and `expected` never turn */
    bool guessed;      /* the mistake would give that row, which may be a coincidence */
} Grade;

/* Records a wrong row, taking `expected` over.  `written` may be NULL.  Returns false. */
bool grade_mark(Grade *grade, Mistake mistake, size_t line, const Bits *written, Bits expected);

void grade_free(Grade *grade);

/* The likely cause, and what to do. */
void grade_advise(Text *text, const Grade *grade);

/* The wrong row over the right one, with a mark at the first bit that differs; lines of text. */
void grade_show_rows(Text *text, const Grade *grade, const Generator *generator);
