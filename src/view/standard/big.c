/* For the projector: the bits before and after the stage, and nothing else. */
#include "view/big.h"
#include "narration/standard_values.h"
#include "story/standard.h"
#include "story/standard_brief.h"
#include "view/standard/parts.h"

void draw_big_standard(const StoryContext *context, Area area)
{
    const StandardState *state = context->state;
    if (state->why) { /* a table of words has no large form */
        draw_standard(context, area);
        return;
    }
    const Brief brief = stage_brief(context);
    draw_centred(take_top(&area, 1), 0, ROLE_TITLE,
                 phrase("%d %s", state->stage + 1, standard_titles[state->stage]).text);
    Board board = board_new(2, MAX(measure_text(area, brief.before.digits.text), 1));
    const Role roles[] = {ROLE_GENERATOR, ROLE_DATA, ROLE_DATA};
    const Role role = state->stage < COUNT_OF(roles) ? roles[state->stage] : ROLE_REMAINDER;
    const bool dividing = state->stage == STANDARD_DIVIDE;
    draw_text(board_area(&board), 0, 0, dividing ? ROLE_GENERATOR : role, brief.before.digits.text);
    draw_text(board_area(&board), 1, 0, role, brief.after.digits.text);
    if (!dividing) {
        board_focus_differences(&board, 1, 0);
        board.keep_column = 0;
    }
    board.labels[0] = brief.before.label;
    board.labels[1] = brief.after.label;
    draw_board(area, &board);
}
