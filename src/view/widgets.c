#include "view/widgets.h"

#include "base/array.h"
#include "narration/timeline.h"
#include "notation/spell.h"
#include "view/requests.h"

Area draw_frame(Area area, const char *title)
{
    const int bottom = area.height - 1;
    const int right = area.width - 1;
    draw_fill(area_part(area, 0, 0, 1, area.width), ROLE_FRAME, U'─');
    draw_fill(area_part(area, bottom, 0, 1, area.width), ROLE_FRAME, U'─');
    draw_fill(area_part(area, 0, 0, area.height, 1), ROLE_FRAME, U'│');
    draw_fill(area_part(area, 0, right, area.height, 1), ROLE_FRAME, U'│');
    draw_glyph(area, 0, 0, ROLE_FRAME, U'┌');
    draw_glyph(area, 0, right, ROLE_FRAME, U'┐');
    draw_glyph(area, bottom, 0, ROLE_FRAME, U'└');
    draw_glyph(area, bottom, right, ROLE_FRAME, U'┘');
    if (*title) {
        const Area edge = area_part(area, 0, 1, 1, area.width - 2);
        draw_glyph(edge, 0, 0, ROLE_FRAME, ' ');
        draw_glyph(edge, 0, draw_clipped(edge, 0, 1, ROLE_TITLE, title), ROLE_FRAME, ' ');
    }
    return area_part(area, 1, 2, area.height - 2, area.width - 4);
}

Area draw_panel(Area area, const char *title)
{
    if (area.height < LEAST_FRAMED_HEIGHT) {
        return area_part(area, 0, 1, area.height, area.width - 2);
    }
    return draw_frame(area, title);
}

void draw_stage_bar(Area area, const StoryContext *context, const char *const *names,
                    const char *status)
{
    const Stepper stepper = context->story->stepper(context);
    const unsigned current = stepper.at.stage;
    area = area_part(area, 0, 1, 1, area.width - 2);
    int needed = measure_text(area, status);
    for (unsigned stage = stepper.first_stage; stage <= stepper.last_stage; stage++) {
        needed += measure_text(area, names[stage]) + 4;
    }
    int column = 0;
    for (unsigned stage = stepper.first_stage; stage <= stepper.last_stage; stage++) {
        const Role role = stage == current ? ROLE_TITLE : ROLE_DIM;
        const int start = column;
        const uint32_t later = stage == current ? U'▸' : U'·';
        column = draw_glyph(area, 0, column, role, stage < current ? U'✓' : later) + 1;
        if (stage == current || needed <= area.width) {
            column = draw_text(area, 0, column, role, names[stage]) + 2;
        }
        area_refer(area, 0, start, column - 1, (Referent){REFERS_TO_STAGE, stage});
    }
    draw_right(area, 0, ROLE_PLAIN, status);
}

void draw_bar(Area area, int row, int column, int width, double part, Role role)
{
    static const uint32_t eighths[] = U" ▏▎▍▌▋▊▉█";
    int left = part > 0 ? MAX((int)(MIN(part, 1) * width * 8 + 0.5), 1) : 0;
    for (; left > 0; left -= 8) {
        column = draw_glyph(area, row, column, role, eighths[MIN(left, 8)]);
    }
}

size_t scroll_to(size_t focus, size_t count, size_t shown)
{
    if (count <= shown) {
        return 0;
    }
    return MIN(focus - MIN(focus, shown / 2), count - shown);
}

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

void click_timeline(StoryContext *context, Referent referent)
{
    const Phrase term = spell_term(referent.index);
    if (referent.kind == REFERS_TO_BIT) {
        context->story->go_to_place(context,
                                    MIN(referent.index + 1, context->story->last_place(context)));
    } else if (referent.kind == REFERS_TO_CELL) {
        request_notice(context, "This cell holds the remainder's bit for the term %s.", term.text);
    } else if (referent.kind == REFERS_TO_TAP) {
        request_notice(context, "This XOR gate is there because the generator has the term %s.",
                       term.text);
    }
}
