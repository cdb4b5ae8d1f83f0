/*
 * The shift register, drawn from the generator.  It shows one moment: about to clock, with the old
 * cells and live wires, or clocked, with the new cells.
 *
 *       ┌─────────●───────────────┐          ┌────┬──────┐
 *       │ ┌───┐   ▼ ┌───┐  ┌───┐  ▼         ◀● 1  ⊕ 0 ◂ 0 ⊕◀─ in
 *     ◀─●─┤ 1 │◀──⊕─┤ 0 │◀─┤ 0 │◀─⊕◀── in      x²         1
 *         └───┘     └───┘  └───┘
 *     boxed                                 packed, which wraps if it must
 */
#pragma once

#include "figure/figure.h"
#include "figure/moment.h"

typedef struct {
    int cell_width; /* boxed if at least 3 by 3; otherwise packed */
    int cell_height;
    int gap;      /* boxed: extra wire between parts; packed: the columns between cells, 1 or 3 */
    int per_band; /* packed: the cells in each row */
    bool high_end_right;
    bool sockets;    /* for building: a dot stands wherever a gate could go… */
    unsigned marked; /* …and the place before the cell of this power is marked */
} CircuitStyle;

/* `wishes` with the roomiest sizes that fit; failing that, the smallest that fit the width. */
CircuitStyle circuit_style(const Trace *trace, int width, int height, CircuitStyle wishes);

void figure_circuit(Figure *figure, const Moment *moment, const CircuitStyle *style);
