/* What the Standard view's files share. */
#pragma once

#include "narration/purpose.h"
#include "view/view.h"

typedef enum {
    PARAMETER_WIDTH,
    PARAMETER_POLY,
    PARAMETER_REFIN,
    PARAMETER_INIT,
    PARAMETER_REFOUT,
    PARAMETER_XOROUT,
    PARAMETER_COUNT
} Parameter;

/* Each stage takes two steps: what it does, and what it is for. */
typedef struct {
    Standard standard;
    Purpose purposes[STANDARD_STAGES];
    StandardStage stage;
    bool why;
    Parameter editing; /* while its prompt is open */
} StandardState;

void draw_standard(const ViewContext *context, Area area);
void draw_big_standard(const ViewContext *context, Area area);

/* The stage's own parameter, or PARAMETER_COUNT. */
Parameter stage_parameter(StandardStage stage);

/* Flips a switch, or asks for a number. */
void edit_parameter(ViewContext *context, Parameter parameter);

void request_parameter_menu(ViewContext *context);

/* The question that the current step answers, if its stage changes a few bits. */
bool ask_standard(const ViewContext *context, Question *question);

/* A stage in brief: a row of bits, and what it becomes. */
typedef struct {
    const char *label;
    Phrase digits;
} BriefLine;

typedef struct {
    BriefLine before;
    BriefLine after;
} Brief;

Brief stage_brief(const ViewContext *context);
