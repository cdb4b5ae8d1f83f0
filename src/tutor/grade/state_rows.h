/* The plain lines of a table of states, taken apart. */
#pragma once

#include <stddef.h>

#include "core/reg.h"

enum {
    NOT_GIVEN = -1
};

/* What a table's heading says. */
typedef struct {
    bool has_input;
    bool has_feedback;
    bool ends_in_output; /* a column of one bit follows the cells */
    bool low_first;
    bool high_first;
} TableHeading;

typedef struct {
    size_t line;
    Reg cells;     /* as written, with the leftmost bit highest */
    int64_t clock; /* each of these may be NOT_GIVEN */
    int input;
    int feedback;
    bool is_start; /* it says that it comes before the first clock */
} StateRow;

bool read_table_heading(const char *line, TableHeading *heading);

/* False if the line is no row of a register with this many cells. */
bool read_state_row(const char *line, unsigned degree, const TableHeading *heading, StateRow *row);

/* Whether the line is just "001, 011, 111". */
bool is_list_of_states(const char *line, unsigned degree);
