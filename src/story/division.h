/* The two stories of the subject's timeline: the long division, and the shift register. */
#pragma once

#include "figure/division.h"
#include "story/story.h"

extern const Story division_story;
extern const Story register_story;

/* The subject's position as a moment of one form. */
Moment timeline_moment(const StoryContext *context, Form form);

/* The register's form, or the first of the two. */
static inline Form leading_form(const Subject *subject)
{
    return subject->options.forms == SHOW_DIRECT ? FORM_DIRECT : FORM_AUGMENTED;
}

static inline DivisionStyle division_style(const Subject *subject)
{
    return (DivisionStyle){subject->options.zero_rows, subject->whole_rows,
                           subject_in_terms(subject)};
}

/* Reads STAGE, STAGE:BIT or STAGE:BIT:PHASE.  A stage alone means its end. */
bool position_read(const Timeline *timeline, const char *typed, Position *position, Fault *fault);
Phrase position_spell(const Timeline *timeline, Position position);
