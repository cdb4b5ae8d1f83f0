/* A figure in box-drawing characters. */
#pragma once

#include "figure/bit_row.h"
#include "render/canvas.h"

/* With the figure's corner at this row and column, which may be outside the area. */
void draw_figure(Area area, int row, int column, const Figure *figure);

void draw_bit_row(Area area, int line, BitRow row, const BitColumns *columns);

/* The way back: a canvas's runs of glyphs as a figure of text. */
void figure_from_canvas(Figure *figure, const Canvas *canvas);
