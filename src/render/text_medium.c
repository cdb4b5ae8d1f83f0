#include "render/document.h"
#include "render/paragraph.h"
#include "render/raster.h"

static void write_prose(Document *document, const char *text, bool heading)
{
    text_add(&document->output, document->items > 0 ? "\n" : "");
    text_add(&document->output, heading ? "== " : "");
    text_add_lines(&document->output, text, document->width, document->ascii);
}

static void write_figure(Document *document, const Figure *figure)
{
    Canvas canvas = canvas_new(figure->height, figure->width, document->ascii);
    draw_figure(canvas_area(&canvas), 0, 0, figure);
    text_add(&document->output, document->items > 0 ? "\n" : "");
    canvas_write(&canvas, &document->output);
    canvas_free(&canvas);
}

const Medium text_medium = {.prose = write_prose, .figure = write_figure};
