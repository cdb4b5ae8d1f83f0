#include "app/practice/draw.h"

#include <inttypes.h>
#include <string.h>

#include "base/array.h"
#include "render/paragraph.h"
#include "tutor/problems/topics.h"
#include "tutor/problems/worksheet.h"
#include "view/register/panel.h"
#include "view/widgets.h"

enum {
    WIDEST_PROSE = 100,
    ROWS_FOR_ANSWERING = 6, /* the field and a reply of a few lines */
};

static void draw_heading(const Drill *drill, Area area)
{
    Text score = {0};
    drill_score(drill, &score);
    if (score.length == 0) {
        text_addf(&score, "seed %" PRIu64, drill->seed);
    }
    const int column = draw_text(area, 0, 0, ROLE_TITLE, "Practice");
    draw_textf(area, 0, column, ROLE_DIM, "  topic: %s", topic_name(drill->topic));
    draw_right(area, 0, ROLE_PLAIN, text_str(&score));
    text_free(&score);
}

/* Takes the rows that it needs from the top of the area. */
static void draw_question(const Drill *drill, Area *area)
{
    const char *wording = text_str(&drill->question.asking);
    const int rows = measure_paragraph(area_part(*area, 0, 2, 1, area->width - 4), wording);
    const Phrase title =
        phrase("Question %zu%s", drill->number, drill->returned ? ", which you missed before" : "");
    const Area frame = take_top(area, MIN(rows + 2, area->height - 2));
    draw_paragraph(draw_frame(frame, title.text), 0, ROLE_PLAIN, wording);
}

/* Returns the row after the last. */
static int draw_answering(const Practice *practice, Area area)
{
    if (!practice->drill->over) {
        draw_clipped(area, 0, 0, ROLE_DIM,
                     phrase("Type %s.", practice->field.question->wanted).text);
        return draw_answer_field(area, 1, "Answer", &practice->field);
    }
    const char *typed = text_str(&practice->field.editor.text);
    int row = 0;
    if (*typed) {
        draw_clipped(area, 0, draw_text(area, 0, 0, ROLE_DIM, "You typed "), ROLE_PLAIN, typed);
        row = area.height > ROWS_FOR_ANSWERING + 2 ? 2 : 1;
    }
    /* Only the verdict is coloured, so that the explanation reads as body text. */
    const int end = draw_paragraph(area, row, ROLE_PLAIN, text_str(&practice->outcome));
    draw_text(area, row, 0, ROLE_GOOD, practice->solved ? "✓ Right." : "");
    place_cursor(area, row, 0, false);
    return end;
}

/* The working is drawn only if all of it fits; otherwise it is a key away. */
static void draw_working(const Problem *problem, Area area)
{
    Document document = {.medium = &text_medium, .width = area.width, .ascii = area.canvas->ascii};
    write_problem_working(&document, problem);
    int lines = 0;
    for (size_t i = 0; i < document.output.length; i++) {
        lines += document.output.chars[i] == '\n';
    }
    char *line = document.output.chars;
    for (int row = 0; lines <= area.height && row < lines; row++) {
        line[strcspn(line, "\n")] = '\0';
        draw_text(area, row, 0, ROLE_PLAIN, line);
        line += strlen(line) + 1;
    }
    if (lines > area.height) {
        draw_clipped(area, 0, 0, ROLE_DIM, "Press w to step through the working.");
    }
    text_free(&document.output);
}

void draw_practice(Screen *screen, Area area)
{
    const Practice *practice = screen->state;
    const Drill *drill = practice->drill;
    area = area_part(area, 0, 0, area.height, WIDEST_PROSE);
    const Area heading = take_top(&area, 1);
    draw_heading(drill, area_part(heading, 0, 1, 1, heading.width - 2));
    draw_question(drill, &area);
    area = area_part(area, 0, 2, area.height, area.width - 4);
    if (!drill->over && drill->problem.topic == TOPIC_REGISTER &&
        area.height >= ROWS_FOR_ANSWERING + 3) {
        draw_resting_circuit(&area, &drill->problem.generator, drill->problem.form, reg_from(0),
                             (CircuitStyle){0}, ROWS_FOR_ANSWERING);
    }
    take_top(&area, draw_answering(practice, area) + 1);
    if (drill->over) {
        draw_working(&drill->problem, area);
    }
}
