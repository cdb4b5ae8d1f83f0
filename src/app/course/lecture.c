/* A lesson on the projector: prose, view, question and answer in turn, each filling the screen. */
#include "app/course/lesson_task.h"
#include "app/course/player.h"
#include "app/scene/draw.h"
#include "view/big.h"

enum {
    WIDEST_SLIDE = 72,
    MOST_BIG_BITS = 32
};

static bool has_slide(const Player *player, Slide slide)
{
    const LessonPage *page = &player->lesson->pages[player->page];
    const bool own_view = page->view == player->page;
    if (slide == SLIDE_PROSE) {
        return page->block_count > 0 || player->page == 0 || (!own_view && !page->quiz);
    }
    return slide == SLIDE_VIEW ? own_view : page->quiz != NULL;
}

bool lecture_show_from(Player *player, int from, bool forward)
{
    for (int slide = from; slide >= 0 && slide < SLIDE_COUNT; slide += forward ? 1 : -1) {
        if (has_slide(player, (Slide)slide)) {
            player->lecture.slide = (Slide)slide;
            player->scroll = (Scroll){0};
            return true;
        }
    }
    return false;
}

bool lecture_move(Player *player, bool forward)
{
    LessonView *shown = player->lecture.slide == SLIDE_VIEW ? player_view(player) : NULL;
    if ((shown ? lesson_view_step(shown, forward ? MOVE_FORWARD : MOVE_BACK)
               : scroll_move(&player->scroll, forward, true)) ||
        lecture_show_from(player, (int)player->lecture.slide + (forward ? 1 : -1), forward)) {
        return true;
    }
    if (player->page == (forward ? player->lesson->page_count - 1 : 0)) {
        return false;
    }
    player_turn_to(player, forward ? player->page + 1 : player->page - 1);
    return lecture_show_from(player, forward ? SLIDE_PROSE : SLIDE_ANSWER, forward);
}

/* An answer in bits, or a ? in place of each.  False if it is of another kind, or does not fit. */
static bool draw_big_answer(const Question *question, bool hidden, Area area)
{
    const Text *answer = &question->solution;
    if (question->form.kind != VALUE_BITS || answer->length > MOST_BIG_BITS ||
        !is_plain_bits(text_str(answer))) {
        return false;
    }
    Board board = board_new(1, (int)answer->length);
    for (size_t i = 0; i < answer->length; i++) {
        const uint32_t glyph = answer->chars[i] == '_' ? ' ' : (uint32_t)answer->chars[i];
        draw_glyph(board_area(&board), 0, (int)i, hidden ? ROLE_PLAIN : ROLE_GOOD,
                   hidden && glyph != ' ' ? '?' : glyph);
    }
    const bool fits = board_scale(area, &board) > 0;
    draw_board(fits ? area : area_part(area, 0, 0, 0, area.width), &board);
    return fits;
}

static void lay_out_slide(const Player *player, Passage *passage)
{
    const LessonPage *page = &player->lesson->pages[player->page];
    Text text = {0};
    if (player->lecture.slide == SLIDE_PROSE) {
        text_addf(&text, STYLE_STRONG "%s", lesson_heading(player->lesson, player->page));
        passage_add(passage, "", 0, text_str(&text));
        passage_add_prose(passage, player->lesson, page);
    } else {
        passage_add_question(passage, page_question(page));
    }
    if (player->lecture.slide == SLIDE_ANSWER) {
        text_add(&text, STYLE_GOOD);
        lesson_add_solution(&text, player->lesson, player->page);
        text_addf(&text, STYLE_PLAIN "\n%s", text_str(&page->quiz->question.explanation));
        passage_add_gap(passage);
        passage_add(passage, STYLE_GOOD "✓", 2, text_str(&text));
    }
    text_free(&text);
}

void lecture_draw(Player *player, Area area)
{
    if (player_scene(player)) {
        scene_draw(player_view(player)->scene, area);
        return;
    }
    Passage passage = {MIN(area.width - 4, WIDEST_SLIDE), area.canvas->ascii};
    lay_out_slide(player, &passage);
    int top = MAX((area.height - passage.count) / 3, 0);
    if (player->lecture.slide >= SLIDE_QUESTION) {
        const int half = area.height / 2;
        const bool drawn = passage.count <= area.height - half &&
                           draw_big_answer(player->learner.answering.field.question,
                                           player->lecture.slide == SLIDE_QUESTION,
                                           area_part(area, 0, 0, half, area.width));
        top = drawn ? half : MIN(top, area.height / 4);
    }
    const Area place =
        area_part(area, top, (area.width - passage.width) / 2, area.height - top, passage.width);
    player_draw_passage(player, &passage, place);
    place_cursor(place, 0, 0, false);
    if (scroll_has_more(&player->scroll)) {
        draw_right(area, area.height - 1, ROLE_TITLE, "▼ ");
    }
    passage_free(&passage);
}
