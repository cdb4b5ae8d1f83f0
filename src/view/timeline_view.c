#include "view/timeline_view.h"

#include "narration/timeline.h"
#include "view/widgets.h"

static Phrase describe_place(const Subject *subject)
{
    const Position position = subject->position;
    if (!stage_divides(position.stage)) {
        return phrase("%s", "");
    }
    const Phrase field =
        subject_field_names(subject, position.bit - (position.bit > 0), position.bit > 0);
    return phrase("%s%sbit %s of %s", field.text, *field.text ? ", " : "",
                  spell_number(position.bit).text,
                  spell_number(stage_bits(&subject->timeline, position.stage)).text);
}

void draw_timeline_bar(const StoryContext *context, Area *area)
{
    const Subject *subject = context->subject;
    if (area->height > LEAST_FRAMED_HEIGHT - 1) {
        draw_stage_bar(take_top(area, 1), context, stage_names, describe_place(subject).text);
    }
}

void narrate_invitation(const StoryContext *context, Text *sentence)
{
    const Subject *subject = context->subject;
    if (position_equal(subject->position, position_first(&subject->timeline))) {
        text_add(sentence, "\nPress → to start.");
    }
}
