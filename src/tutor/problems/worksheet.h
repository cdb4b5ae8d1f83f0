/* A worksheet and its key, as a document or as JSON. */
#pragma once

#include <jansson.h>

#include "render/document.h"
#include "tutor/problems/sheet.h"

/* In the order of the choices of --part. */
typedef enum {
    PRINT_BOTH,
    PRINT_SHEET,
    PRINT_KEY,
} SheetParts;

/* Every variant's sheet, and then every key, each on a page of its own. */
void write_worksheet(Document *document, const Sheet *sheet, const char *title, SheetParts parts);

/* The figure that is part of its question, if there is one. */
void write_problem_figure(Document *document, const Problem *problem);

/* The figure that solves it, if there is one. */
void write_problem_working(Document *document, const Problem *problem);

/* The sheet alone has neither the answers nor the seed, which would give them away. */
json_t *json_of_sheet_head(const Sheet *sheet, const char *title, SheetParts parts);
json_t *json_of_problem(const Sheet *sheet, size_t index, SheetParts parts);
