/* A student's working, cut into rows of bits.  Titles, rules and prose are left out. */
#pragma once

#include "core/bits.h"

enum {
    MAX_WORKING_BYTES = 1048576,
    MAX_ROW_FIELDS = 3,
};

/* What the words before or after the bits call them. */
typedef enum {
    LABEL_NONE,
    LABEL_OTHER, /* words that name nothing in a division */
    LABEL_QUOTIENT,
    LABEL_DIVIDEND,
    LABEL_GENERATOR,
    LABEL_REMAINDER,
    LABEL_CRC,
    LABEL_CODEWORD,
} Label;

/* What stands between a row's first two fields. */
typedef enum {
    JOINT_NONE,
    JOINT_BRACKET, /* 1101 ) 10110000, or with a bar */
    JOINT_DIVIDE,  /* 10110000 ÷ 1101 */
    JOINT_XOR,     /* 1011 ⊕ 1101 = 0110 */
} Joint;

typedef struct {
    size_t line; /* from 1 */
    Bits fields[MAX_ROW_FIELDS];
    size_t field_count; /* at least 1 */
    Joint joint;
    Label label;    /* before the bits */
    Label remark;   /* after them */
    size_t column;  /* where a band's stretch of the dividend or the quotient starts */
    size_t brought; /* words after it bring down this many more bits */
    bool resumes;   /* it is the first after a line that starts with "continued" */
    bool marked;    /* ⊕, XOR or a minus sign comes first */
    bool left;      /* its place in a sum, or an arrow, shows that it is not subtracted */
    bool garbled;   /* a digit or letter among the bits is not a bit */
    bool in_terms;  /* it was stated as a polynomial or in hex, and not in bits */
    bool ruled;     /* a rule comes next */
    bool apart;     /* a blank line or prose comes next */
} Row;

typedef struct {
    Row *items;
    size_t count;
    size_t capacity;
} Rows;

/* Adds an empty row and returns it. */
Row *rows_add(Rows *rows);

/* What this word of a plain line calls the bits beside it. */
Label label_of(const char *word);

/* Whether the words before or after the row's bits call them this. */
bool is_called(const Row *row, Label label);

void row_free(Row *row);
void rows_free(Rows *rows);
