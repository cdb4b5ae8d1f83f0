#include "app/course/player.h"
#include "app/scene/draw.h"

enum {
    WIDEST_PROSE = 96,
    USUAL_SCENE_ROWS = 13,
    LEAST_SCENE_ROWS = 9,
    LEAST_PROSE_ROWS = 4,
    REPLY_ROWS = 3,  /* kept for a verdict or a hint */
    ROOMY_ROWS = 30, /* from here a page with a view can spare blank lines */
};

static void draw_header(const Player *player, Area area)
{
    const Lesson *lesson = player->lesson;
    const Phrase count = phrase(" page %zu of %zu ", player->page + 1, lesson->page_count);
    draw_right(take_right(&area, measure_text(area, count.text)), 0, ROLE_DIM, count.text);
    const char *heading = lesson_heading(lesson, player->page);
    const char *title = text_str(&lesson->title);
    int column = player->number > 0 ? draw_textf(area, 0, 1, ROLE_DIM, "%zu. ", player->number) : 1;
    if (lesson->pages[player->page].section > 0 &&
        column + measure_text(area, title) + 3 + measure_text(area, heading) <= area.width) {
        column = draw_textf(area, 0, column, ROLE_DIM, "%s ▸ ", title);
    }
    draw_clipped(area, 0, column, ROLE_TITLE, heading);
}

void player_draw_passage(Player *player, const Passage *passage, Area area)
{
    scroll_fit(&player->scroll, area.height, passage->count);
    passage_draw(passage, area, player->scroll.top);
}

/* The row under the prose says which way there is more of it. */
static void draw_divider(const Player *player, Area area, bool ruled)
{
    const bool below = scroll_has_more(&player->scroll);
    draw_fill(area, ROLE_FRAME, ruled ? U'─' : ' ');
    area.width -= 2;
    if (below) {
        draw_right(area, 0, ROLE_TITLE, " ▼ more: Space ");
        area_refer(area, 0, area.width - 15, area.width,
                   (Referent){REFERS_TO_KEY, PRESS_PAGE_DOWN});
    } else if (player->scroll.top > 0) {
        draw_right(area, 0, ROLE_DIM, " ▲ more: PgUp ");
    }
}

static int question_rows(const Question *question, bool solved, const Passage *prose)
{
    Passage passage = {prose->width, prose->ascii};
    answering_lay_out(&(Answering){{question}, solved}, &passage);
    passage_free(&passage);
    return passage.count;
}

/* It does not depend on what has been typed, so that the view stays where it is. */
static int rows_wanted(const Player *player, const Passage *prose)
{
    const Question *question = player->learner.answering.field.question;
    if (player->learner.answering.is_task) { /* but a task's view needs every row that it can get */
        Passage passage = {prose->width, prose->ascii};
        answering_lay_out(&player->learner.answering, &passage);
        passage_free(&passage);
        return prose->count + passage.count;
    }
    const int asking = question ? question_rows(question, false, prose) + REPLY_ROWS : 0;
    const int solved = question ? question_rows(question, true, prose) : 0;
    return prose->count + MAX(asking, solved);
}

static void draw_prose(Player *player, Passage *passage, Area area)
{
    const int field_line = player->learner.answering.field.question
                               ? answering_lay_out(&player->learner.answering, passage)
                               : 0;
    if (player->learner.follow_answer) {
        player->scroll.top = MAX(MIN(passage->count - area.height, field_line), 0);
        player->learner.follow_answer = false;
    }
    player_draw_passage(player, passage, area);
    answering_draw_field(&player->learner.answering, area, field_line - player->scroll.top);
}

void player_draw(Player *player, Area area)
{
    Scene *scene = player_scene(player);
    draw_header(player, take_top(&area, 1));
    if (scene && player->learner.share == SHARE_VIEW) {
        player->scroll.length = 0;
        scene_draw(player_view(player)->scene, area);
        return;
    }
    const bool roomy = !scene || area.height >= ROOMY_ROWS;
    take_top(&area, roomy);
    Passage passage = {MIN(area.width - 2, WIDEST_PROSE), area.canvas->ascii};
    passage_add_prose(&passage, player->lesson, &player->lesson->pages[player->page]);
    const int room = scene ? MAX(area.height - 1 - USUAL_SCENE_ROWS,
                                 MIN(LEAST_PROSE_ROWS, area.height - 1 - LEAST_SCENE_ROWS))
                           : area.height - 1;
    if (player->learner.answering.field.question &&
        (roomy || (rows_wanted(player, &passage) < room && !player->learner.answering.is_task))) {
        passage_add_gap(&passage);
    }
    const Area pane = take_top(&area, scene ? MIN(rows_wanted(player, &passage), room) : room);
    const Area divider = take_top(&area, 1);
    place_cursor(pane, 0, 1, false);
    if (scene) {
        scene_draw(player_view(player)->scene, area);
    }
    draw_prose(player, &passage, area_part(pane, 0, 1, pane.height, passage.width));
    draw_divider(player, divider, scene != NULL);
    passage_free(&passage);
}
