/* Headings, paragraphs and figures, written one after another as text, LaTeX or SVG. */
#pragma once

#include "base/phrase.h"
#include "figure/figure.h"

typedef struct Document Document;

/* How one format writes each thing into the document's `output`. */
typedef struct {
    void (*begin)(Document *document);
    void (*prose)(Document *document, const char *text, bool heading);
    void (*figure)(Document *document, const Figure *figure);
    void (*end)(Document *document);
    int page_rows; /* the most that one figure should have; 0 if there is no limit */
} Medium;

extern const Medium text_medium;
extern const Medium latex_medium;
extern const Medium svg_medium;

/* Fill in the settings, leave the rest zero, and call document_begin. */
struct Document {
    const Medium *medium;
    int width;     /* of the page, in characters */
    bool ascii;    /* text only */
    bool black;    /* no colour */
    bool fragment; /* LaTeX only: no preamble, for \input */

    /* Empties `output` from time to time, so that long text needs little memory; may be NULL. */
    void (*flush)(Text *output);

    Text output; /* the caller's, after document_end */
    size_t items;
    uint32_t missing_glyph; /* the first that LaTeX cannot print, or 0 */
    double used_height;     /* SVG only, in its units */
    double used_width;
};

void document_begin(Document *document);
void document_heading(Document *document, const char *text);
void document_paragraph(Document *document, const char *format, ...) PRINTF_LIKE(2, 3);

/* Frees the figure. */
void document_figure(Document *document, Figure *figure);
void document_end(Document *document);

/* A sentence about `missing_glyph`. */
Phrase document_warning(const Document *document);

/* Adds any text so that LaTeX prints it as it is.  It needs the packages amssymb and graphicx. */
void text_add_latex(Text *text, const char *string, Document *document);
