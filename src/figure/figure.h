/*
 * A picture as parts on a grid of character cells, with no medium in mind.  The screen, text,
 * LaTeX and SVG all render the same figure.  Start one as {0}; end it with figure_free.
 */
#pragma once

#include "base/text.h"
#include "figure/role.h"

typedef enum {
    PART_TEXT,
    PART_RULE, /* a level line across the whole of its cells */
    PART_WIRE, /* level or upright, from the middle of its first cell to the middle of its last */
    PART_BRACKET, /* the top and left side of a box: the sign for long division */
    PART_CELL,    /* a register cell's box; one row high, it has no outline in text */
    PART_GATE,    /* XOR */
    PART_JOINT,   /* where a wire branches */
    PART_ARROW,
} PartKind;

typedef enum {
    TO_LEFT,
    TO_RIGHT,
    TO_UP,
    TO_DOWN
} Direction;

/* What a part stands for, so that a front end can tell what is pointed at. */
typedef enum {
    REFERS_TO_NOTHING,
    REFERS_TO_BIT,   /* `index` is its column among the rows of bits */
    REFERS_TO_CELL,  /* of the register: `index` is its power of x */
    REFERS_TO_TAP,   /* the same */
    REFERS_TO_PLACE, /* `index` is a place that the story can go to */
    REFERS_TO_STAGE,
    REFERS_TO_VIEW,
    REFERS_TO_ITEM,      /* of a list */
    REFERS_TO_CHOICE,    /* of a question, from 1 */
    REFERS_TO_KEY,       /* `index` is the key that a click stands for */
    REFERS_TO_KEY_BELOW, /* the same, for the screen under this one, which closes */
} ReferentKind;

typedef struct {
    ReferentKind kind;
    size_t index;
    size_t row; /* of a bit, where the rows are numbered */
} Referent;

typedef struct {
    PartKind kind;
    Role role;
    int row;
    int column;
    int height;
    int width;
    Direction direction; /* of an arrow */
    size_t text_at;      /* in the figure's `strings` */
    Referent referent;
    bool is_run; /* of digits, each of which stands for the index after the one before */
} Part;

typedef struct {
    Part *parts;
    size_t count;
    size_t capacity;
    Text strings;
    int height;
    int width;
} Figure;

/* Returns the column after the text. */
int figure_text(Figure *figure, int row, int column, Role role, const char *text);

/* Text that ends just before `end`. */
void figure_text_right(Figure *figure, int row, int end, Role role, const char *text);

/* One character, joined to the text before it where it continues it. */
void figure_digit(Figure *figure, int row, int column, Role role, char digit, Referent referent);

/* Says what the part that was added last stands for. */
void figure_refer(Figure *figure, ReferentKind kind, size_t index);

/* The same for all the parts from number `first` on. */
void figure_refer_from(Figure *figure, size_t first, Referent referent);

void figure_rule(Figure *figure, int row, int column, int width, Role role);
void figure_wire(Figure *figure, int row, int column, int to_row, int to_column, Role role);
void figure_add(Figure *figure, Part part);

/* Swaps left and right.  Text keeps its own direction. */
void figure_mirror(Figure *figure);

static inline const char *part_text(const Figure *figure, const Part *part)
{
    return figure->strings.chars + part->text_at;
}

void figure_free(Figure *figure);
