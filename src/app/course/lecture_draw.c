/* The slides of a lecture that are not views: prose, a question, and its answer. */
#include <string.h>

#include "app/course/lesson_task.h"
#include "app/course/player.h"
#include "app/scene/draw.h"
#include "app/scene/settings.h"
#include "base/choices.h"
#include "view/big.h"

enum {
    LEAST_SLIDE_WIDTH = 76,
    MOST_BIG_BITS = 32,
    MOST_GIVEN = 3,
    FEWEST_GIVEN_BITS = 3, /* 10 and 11 are as likely to be decimal */
};

/* The numbers that a question is about. */
typedef struct {
    Phrase names[MOST_GIVEN];
    Phrase values[MOST_GIVEN];
    size_t count;
} Givens;

static void add_given(Givens *givens, const char *name, const char *value, size_t length)
{
    if (givens->count < MOST_GIVEN && length > 0) {
        givens->names[givens->count] = phrase("%s", name);
        givens->values[givens->count++] = phrase("%.*s", (int)length, value);
    }
}

/* As the lesson set them, whatever has been typed into the view since. */
static Givens givens_of_view(Player *player)
{
    Givens givens = {0};
    const LessonView *shown = player_view(player);
    const LessonPage *page = &player->lesson->pages[player->page];
    const Settings *sets = shown ? &player->lesson->pages[page->view].sets : NULL;
    const char *const names =
        shown && shown->scene->headless ? "data|first|second" : "data|generator";
    for (unsigned i = 0; sets && *choice_name(names, i).text; i++) {
        const Phrase name = choice_name(names, i);
        const char *usual = i == 0 ? DEFAULT_DATA : DEFAULT_GENERATOR;
        const char *value = settings_value(sets, name.text, shown->scene->headless ? "" : usual);
        add_given(&givens,
                  i == 0 && shown->scene->subject.options.received ? "received" : name.text, value,
                  strlen(value));
    }
    return givens;
}

static Givens givens_of_text(const char *text)
{
    Givens givens = {0};
    for (const char *word = text; *word; word += strspn(word, " ")) {
        const size_t length = strspn(word, "01");
        const bool whole = strspn(word + length, ".,;:?!") == strcspn(word + length, " ");
        add_given(&givens, "", word, whole && length >= FEWEST_GIVEN_BITS ? length : 0);
        word += strcspn(word, " ");
    }
    return givens;
}

static bool suits_board(const char *digits)
{
    return strlen(digits) <= MOST_BIG_BITS && is_plain_bits(digits);
}

static Phrase as_shown(Phrase answer, bool hidden)
{
    for (char *digit = answer.text; *digit; digit++) {
        if (*digit == '_' || *digit == ' ') {
            *digit = ' ';
        } else if (hidden) {
            *digit = '?';
        }
    }
    return answer;
}

/* The givens that are bits, and under them an answer in bits, or a ? in place of each. */
static Board board_of(const Givens *givens, const Question *question, bool hidden)
{
    const Phrase answer =
        phrase("%s", question->form.kind == VALUE_BITS && question->choices.count == 0
                         ? text_str(&question->solution)
                         : "");
    const bool answered = *answer.text && suits_board(answer.text);
    int rows = answered;
    size_t columns = answered ? strlen(answer.text) : 0;
    for (size_t i = 0; i < givens->count; i++) {
        rows += suits_board(givens->values[i].text);
        columns = suits_board(givens->values[i].text) ? MAX(columns, strlen(givens->values[i].text))
                                                      : columns;
    }
    Board board = board_new(rows, (int)columns);
    int row = 0;
    for (size_t i = 0; i < givens->count; i++) {
        const char *name = givens->names[i].text;
        const Role role = strcmp(name, "generator") == 0 ? ROLE_GENERATOR : ROLE_DATA;
        if (suits_board(givens->values[i].text)) {
            board_put_text(&board, row++, *name ? name : NULL, *name ? role : ROLE_PLAIN,
                           givens->values[i].text);
        }
    }
    if (answered) {
        board_put_text(&board, row, rows > 1 ? "answer" : NULL, hidden ? ROLE_PLAIN : ROLE_GOOD,
                       as_shown(answer, hidden).text);
    }
    return board;
}

/* Failing room for the givens too, it draws the answer alone.  False if it draws nothing. */
static bool draw_numbers(Area area, const Givens *givens, const Question *question, bool hidden)
{
    const Givens *const tries[] = {givens, &(Givens){.count = 0}};
    for (size_t i = 0; i < COUNT_OF(tries); i++) {
        Board board = board_of(tries[i], question, hidden);
        if (board.canvas.height > 0 && board_scale(area, &board) > 0) {
            draw_board(area, &board);
            return true;
        }
        canvas_free(&board.canvas);
    }
    return false;
}

static Passage slide_passage(Area area)
{
    return (Passage){MIN(area.width - 4, MAX(LEAST_SLIDE_WIDTH, area.width * 3 / 4)),
                     area.canvas->ascii};
}

static void draw_slide_passage(Player *player, Passage *passage, Area area, int top)
{
    const Area place =
        area_part(area, top, (area.width - passage->width) / 2, area.height - top, passage->width);
    player_draw_passage(player, passage, place);
    place_cursor(place, 0, 0, false);
    if (scroll_has_more(&player->scroll)) {
        draw_right(area, area.height - 1, ROLE_TITLE, "▼ ");
    }
    passage_free(passage);
}

/* The page's tables and rows of bits come first, since a question may speak of "these words". */
static Passage question_passage(const Player *player, Area area, bool answered)
{
    const LessonPage *page = &player->lesson->pages[player->page];
    Passage passage = slide_passage(area);
    for (size_t i = 0; i < page->block_count; i++) {
        const Block *block = &player->lesson->blocks[page->first_block + i];
        if (block->is_figure) {
            passage_add(&passage, "", block->indent, text_str(&block->text));
            passage_add_gap(&passage);
        }
    }
    passage_add_question(&passage, page_question(page));
    if (answered) {
        Text text = {0};
        text_add(&text, STYLE_GOOD);
        lesson_add_solution(&text, player->lesson, player->page);
        text_addf(&text, STYLE_PLAIN "\n%s", text_str(&page->quiz->question.explanation));
        passage_add_gap(&passage);
        passage_add(&passage, STYLE_GOOD "✓", 2, text_str(&text));
        text_free(&text);
    }
    return passage;
}

/* There is room for the answer from the start, so that nothing moves when it comes. */
static void draw_question_slide(Player *player, Area area)
{
    const bool answered = player->lecture.slide == SLIDE_ANSWER;
    const Question *question = page_question(&player->lesson->pages[player->page]);
    const Givens of_view = givens_of_view(player);
    const Givens of_text = givens_of_text(text_str(&question->asking));
    const Area strip = take_top(&area, of_view.count > 0 ? 2 : 0);
    int column = 1;
    for (size_t i = 0; i < of_view.count; i++) {
        column = draw_textf(strip, 0, column, ROLE_DIM, "%s ", of_view.names[i].text);
        column = draw_clipped(strip, 0, column, ROLE_TITLE, of_view.values[i].text) + 3;
    }
    Passage whole = question_passage(player, area, true);
    const int spare = MAX(area.height - whole.count, 0);
    passage_free(&whole);
    const bool drawn = draw_numbers(area_part(area, 0, 0, spare, area.width),
                                    of_text.count > 0 ? &of_text : &of_view, question, !answered);
    Passage passage = question_passage(player, area, answered);
    draw_slide_passage(player, &passage, area, drawn ? spare : spare / 2);
}

/* The heading gets what the prose leaves, and the prose is spread out if there is still more. */
static void draw_prose_slide(Player *player, Area area)
{
    const LessonPage *page = &player->lesson->pages[player->page];
    const char *heading = lesson_heading(player->lesson, player->page);
    Passage passage = slide_passage(area);
    passage_add_prose(&passage, player->lesson, page);
    const int most = MIN(area.height - passage.count - 2, area.height * 3 / 5);
    Area rest = area_part(area, 1, 0, area.height, area.width);
    if (draw_big_heading(&rest, most, heading)) {
        area_say(area, heading);
    } else {
        rest = area;
        draw_centred(take_top(&rest, 2), 0, ROLE_TITLE, heading);
    }
    passage_free(&passage);
    passage = slide_passage(area);
    passage.is_airy = true;
    passage_add_prose(&passage, player->lesson, page);
    if (passage.count > rest.height) {
        passage_free(&passage);
        passage = slide_passage(area);
        passage_add_prose(&passage, player->lesson, page);
    }
    draw_slide_passage(player, &passage, rest, MAX(rest.height - passage.count, 0) / 3);
}

void lecture_draw(Player *player, Area area)
{
    if (player_scene(player)) {
        scene_draw(player_view(player)->scene, area);
    } else {
        (player->lecture.slide >= SLIDE_QUESTION ? draw_question_slide : draw_prose_slide)(player,
                                                                                           area);
    }
}
