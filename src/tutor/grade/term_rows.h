/* A plain line of a division in polynomial terms, taken apart. */
#pragma once

#include "tutor/grade/rows.h"

typedef enum {
    TERMS_PROSE,      /* words, a rule, or nothing */
    TERMS_ROW,        /* one polynomial, in fields[0] */
    TERMS_HEAD,       /* the dividend; then the divisor and the quotient, which may have no bits */
    TERMS_UNREADABLE, /* it has terms and no words, but is none of those */
} TermsLine;

/* No polynomial may pass `most_degree`.  The caller frees the row. */
TermsLine read_terms_line(const char *line, size_t most_degree, Row *row);
