#include "app/course/passage.h"

#include <string.h>

#include "base/array.h"
#include "base/ascii.h"
#include "base/utf8.h"
#include "render/paragraph.h"

static bool is_style(char letter)
{
    return letter != '\0' && strchr(STYLES, letter);
}

static void add_spelled(Text *text, const char *string, bool ascii)
{
    (ascii ? text_add_ascii : text_add)(text, string);
}

static void start_line(Passage *passage, const char *marker, int indent, char style)
{
    Text plain = {0};
    Text spelled = {0};
    add_spelled(&spelled, marker, passage->ascii);
    text_add_unstyled(&plain, text_str(&spelled));
    const int columns = plain.length > 0 ? utf8_columns(text_str(&plain)) + 1 : 0;
    text_repeat(&passage->lines, " ", (size_t)MAX(indent - columns, 0));
    text_addf(&passage->lines, "%s%s%c", text_str(&spelled), columns > 0 ? " " : "", style);
    text_free(&plain);
    text_free(&spelled);
}

/* Wrapping only drops spaces and newlines, so the styles can be put back beside the other bytes. */
static void add_restyled(Passage *passage, const char *marker, int indent, const char *lines,
                         const char *styled)
{
    char style = STYLE_PLAIN[0];
    for (const char *next = lines; *next; next++) {
        if (next == lines || next[-1] == '\n') {
            start_line(passage, next == lines ? marker : "", *next == '\n' ? 0 : indent, style);
        }
        if (*next != ' ' && *next != '\n') {
            for (; *styled != *next; styled++) {
                if (is_style(*styled)) {
                    style = *styled;
                    text_add_char(&passage->lines, style);
                }
            }
            styled++;
        }
        text_add_char(&passage->lines, *next);
        passage->count += *next == '\n';
    }
}

void passage_add(Passage *passage, const char *marker, int indent, const char *styled)
{
    Text spelled = {0};
    Text plain = {0};
    Text lines = {0};
    add_spelled(&spelled, styled, passage->ascii);
    text_add_unstyled(&plain, text_str(&spelled));
    text_add(text_list_add(&passage->said), text_str(&plain));
    text_add_lines(&lines, text_str(&plain), MAX(passage->width - indent, 10), false);
    add_restyled(passage, marker, indent, text_str(&lines), text_str(&spelled));
    text_free(&spelled);
    text_free(&plain);
    text_free(&lines);
}

void passage_add_gap(Passage *passage)
{
    if (passage->count > 0) {
        text_add_char(&passage->lines, '\n');
        passage->count++;
    }
}

void passage_add_prose(Passage *passage, const Lesson *lesson, const LessonPage *page)
{
    for (size_t i = 0; i < page->block_count; i++) {
        const Block *block = &lesson->blocks[page->first_block + i];
        if (!block->tight || passage->is_airy) {
            passage_add_gap(passage);
        }
        passage_add(passage, block->marker, block->indent, text_str(&block->text));
    }
}

void passage_add_question(Passage *passage, const Question *question)
{
    Text asking = {0};
    text_addf(&asking, STYLE_STRONG "%s", text_str(&question->asking));
    passage_add(passage, STYLE_STRONG "?", 2, text_str(&asking));
    text_free(&asking);
    passage->choice_count = question->choices.count;
    passage->choice_lines[0] = passage->count;
    for (size_t i = 0; i < question->choices.count; passage->choice_lines[++i] = passage->count) {
        passage_add(passage, phrase(STYLE_STRONG "%zu)", i + 1).text, 5,
                    text_str(&question->choices.items[i]));
    }
}

void passage_draw(const Passage *passage, Area area, int first)
{
    static const Role roles[] = {ROLE_PLAIN, ROLE_TITLE, ROLE_DIM, ROLE_GOOD, ROLE_BAD};
    Role role = ROLE_PLAIN;
    int row = -first;
    int column = 0;
    for (size_t at = 0; at < passage->lines.length && row < area.height;) {
        const uint32_t glyph = utf8_next(passage->lines.chars, passage->lines.length, &at);
        if (glyph == '\n') {
            row++;
            column = 0;
            role = ROLE_PLAIN;
        } else if (glyph - 1 < COUNT_OF(roles)) {
            role = roles[glyph - 1];
        } else if (row >= 0) {
            column = draw_glyph(area, row, column, role, glyph);
        }
    }
    for (size_t i = 0; i < passage->said.count; i++) {
        area_say(area, text_str(&passage->said.items[i]));
    }
    for (size_t i = 0; i < passage->choice_count; i++) {
        for (int line = passage->choice_lines[i]; line < passage->choice_lines[i + 1]; line++) {
            area_refer(area, line - first, 0, area.width, (Referent){REFERS_TO_CHOICE, i + 1});
        }
    }
}

void passage_free(Passage *passage)
{
    text_free(&passage->lines);
    text_list_free(&passage->said);
}
