/* A lesson on the projector: prose, view, question and answer in turn, each filling the screen. */
#include "app/course/player.h"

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
