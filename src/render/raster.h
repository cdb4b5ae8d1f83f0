/* A figure in box-drawing characters. */
#pragma once

#include "figure/figure.h"
#include "render/canvas.h"

/* With the figure's corner at this row and column, which may be outside the area. */
void draw_figure(Area area, int row, int column, const Figure *figure);

/* The way back: a canvas's runs of glyphs as a figure of text. */
void figure_from_canvas(Figure *figure, const Canvas *canvas);
