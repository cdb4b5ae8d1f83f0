/* Whose a file is, and which of its lines belong to which problem. */
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "tutor/homework/answers.h"

enum {
    SHORTEST_LOOSE_ID = 4 /* a shorter one in the middle of a name is as likely to be a date */
};

static const char gaps[] = "/_- .,()";

/* "problem 3", "Q3" and the like; or, unless it `needs_word`, just "3".  0 if there is none. */
static size_t take_problem_number(Scan *scan, bool needs_word)
{
    static const char *const words[] = {"problem", "question", "exercise", "task", "q", "p"};
    bool worded = false;
    for (size_t i = 0; i < COUNT_OF(words) && !worded; i++) {
        worded = scan_take(scan, words[i]);
    }
    while (worded && scan_take_any(scan, U" _-#")) {
    }
    uint64_t number = 0;
    return (worded || !needs_word) && scan_take_number(scan, &number)
               ? (size_t)MIN(number, MAX_SHEET_PROBLEMS + 1)
               : 0;
}

/* The file's name, without its ending, and with what student_file_name did undone. */
static Text stem_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    Scan scan = {path, 0,
                 dot && !strchr(dot, '/') && strlen(dot) <= 5 && digit_value((uint8_t)dot[1]) > 9
                     ? (size_t)(dot - path)
                     : strlen(path)};
    Text stem = {0};
    while (!scan_done(&scan)) {
        Scan escape = scan;
        uint64_t byte = 0;
        const bool escaped =
            scan_take(&escape, "%") && scan_take_digits(&escape, 16, 2, &byte) == 2 && byte > 0;
        text_add_char(&stem, (char)(escaped ? (char)byte : path[scan.at]));
        scan.at = escaped ? escape.at : scan.at + 1;
    }
    return stem;
}

/* The student with this id or this very name, if there is just one; else the roster's count. */
static size_t find_student(const Roster *roster, const char *word, size_t length)
{
    size_t found = roster_find(roster, phrase("%.*s", (int)length, word).text);
    size_t named = 0;
    for (size_t i = 0; i < roster->count && (found == roster->count || named > 0); i++) {
        if (roster->items[i].name.length == length && length > 0 &&
            strncasecmp(roster->items[i].name.chars, word, length) == 0) {
            found = i;
            named++;
        }
    }
    return named > 1 ? roster->count : found;
}

/* The longest run of whole words that names a student.  `end` is where it stops. */
static size_t find_owner(const Roster *roster, const char *stem, size_t *end)
{
    const size_t size = strlen(stem);
    size_t owner = roster->count;
    size_t longest = 0;
    for (size_t first = 0; first < size; first += strcspn(stem + first, gaps) + 1) {
        for (size_t last = first; last < size && last - first <= LONGEST_STUDENT_NAME; last++) {
            last += strcspn(stem + last, gaps);
            const size_t length = last - first;
            const size_t student = length > longest && (first == 0 || length >= SHORTEST_LOOSE_ID)
                                       ? find_student(roster, stem + first, length)
                                       : roster->count;
            if (student < roster->count) {
                owner = student;
                longest = length;
                *end = last;
            }
        }
    }
    return owner;
}

/* Where "-3" or "/problem3" starts, if the name ends in that; else its end.  0 for no number. */
static size_t number_at_end(const char *stem, size_t from, bool needs_word, size_t *start)
{
    const size_t size = strlen(stem);
    for (size_t at = from; at < size; at++) {
        Scan scan = {stem, at + 1, size};
        const bool bare = !needs_word && (at == from || stem[at] == '/');
        const size_t number = strchr("/_- .", stem[at]) ? take_problem_number(&scan, !bare) : 0;
        if (number > 0 && scan_done(&scan)) {
            *start = at;
            return number;
        }
    }
    *start = size;
    return 0;
}

static Script *open_script(Gradebook *book, const char *path, size_t *number)
{
    const Roster *roster = &book->key.roster;
    Text stem = stem_of(path);
    const char *name = text_str(&stem);
    size_t end = strcspn(name, "/");
    size_t start = 0;
    const size_t owner = find_owner(roster, name, &end);
    /* With no roster to say where an id ends, only a folder or a word sets a number apart. */
    *number = number_at_end(name, name[end] || owner < roster->count ? end : 0,
                            owner == roster->count && !name[end], &start);
    const Phrase id = owner < roster->count ? phrase("%s", text_str(&roster->items[owner].id))
                                            : phrase("%.*s", (int)MIN(end, start), name);
    Script *script =
        gradebook_enter(book, id.text, "", "", phrase("The file %s", printable(path).text).text);
    text_free(&stem);
    return script;
}

typedef struct {
    Gradebook *book;
    Script *script;
    const char *path;
    size_t number; /* of the problem in hand; 0 before the first */
    size_t first_line;
    Text lines;
} Splitter;

static void finish_problem(Splitter *splitter)
{
    const Sheet *key = &splitter->book->key;
    if (splitter->number > key->count) {
        text_addf(text_list_add(&splitter->book->remarks),
                  "The file %s names a problem that is not on the sheet.",
                  printable(splitter->path).text);
    } else if (splitter->number > 0) {
        const Problem *problem =
            sheet_problem(key, splitter->script->variant, splitter->number - 1);
        script_set_mark(splitter->script, splitter->number - 1,
                        mark_working(problem, text_str(&splitter->lines), splitter->first_line));
    }
    text_cut(&splitter->lines, 0);
}

/* The number of a line such as "== Problem 3", or of "3." in a list.  The scan goes past it. */
static size_t take_heading(Scan *line, bool in_list)
{
    Scan scan = *line;
    while (scan_take_any(&scan, U" \t=#*(")) {
    }
    const size_t number = take_problem_number(&scan, !in_list);
    const bool ended = scan_take_any(&scan, U".:)*") ||
                       (!in_list && (scan_done(&scan) || is_space(scan_peek(&scan))));
    while (scan_take_any(&scan, U"*=")) {
    }
    *line = number > 0 && ended ? scan : *line;
    return ended ? number : 0;
}

/* One line for each problem, numbered from 1, and no other. */
static bool is_list(const Text *text, size_t count)
{
    size_t next = 1;
    for (Scan rest = {text_str(text), 0, text->length}; !scan_done(&rest);) {
        Scan line = scan_take_line(&rest);
        scan_trim(&line);
        if (!scan_done(&line) && take_heading(&line, true) != next++) {
            return false;
        }
    }
    return next == count + 1 && count > 1;
}

/* False if the file has no headings, and so was not marked. */
static bool mark_problems(Splitter *splitter, const Text *text)
{
    const bool in_list = splitter->number == 0 && is_list(text, splitter->book->key.count);
    size_t line_number = 1;
    for (Scan rest = {text_str(text), 0, text->length}; !scan_done(&rest); line_number++) {
        Scan line = scan_take_line(&rest);
        const size_t number = take_heading(&line, in_list);
        if (number > 0) {
            splitter->number =
                splitter->first_line == 0 ? 0 : splitter->number; /* what came before was a title */
            finish_problem(splitter);
            splitter->number = number;
            splitter->first_line = line_number;
        }
        text_add_bytes(&splitter->lines, line.text + line.at, line.end - line.at);
        text_add_char(&splitter->lines, '\n');
    }
    const bool marked = splitter->number > 0;
    splitter->first_line = MAX(splitter->first_line, 1);
    finish_problem(splitter);
    text_free(&splitter->lines);
    return marked;
}

void mark_file(Gradebook *book, const char *path, const Text *text, const char *cause)
{
    size_t number = 0;
    Script *script = open_script(book, path, &number);
    Splitter splitter = {book, script, path, number > 0 || book->key.count > 1 ? number : 1};
    if (!script || (text && mark_problems(&splitter, text))) {
        return;
    }
    const bool empty = text && !text_str(text)[strspn(text_str(text), " \t\r\n")];
    for (size_t i = 0; i < book->key.count && !empty; i++) {
        AnswerMark mark = {MARK_UNREAD};
        text_addf(&mark.note, "The file %s cannot be marked: %s", printable(path).text,
                  text ? "it has no lines such as \"Problem 1\" to tell the problems apart."
                       : cause);
        if (number == 0 || number == i + 1) {
            script_set_mark(script, i, mark);
        } else {
            text_free(&mark.note);
        }
    }
}
