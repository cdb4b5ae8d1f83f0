#include "tutor/homework/gradebook.h"

#include <stdlib.h>

#include "base/memory.h"
#include "tutor/homework/class_table.h"

const Script *gradebook_script(const Gradebook *book, size_t student)
{
    return student < book->capacity && book->scripts[student].marks ? &book->scripts[student]
                                                                    : NULL;
}

static Script *script_at(Gradebook *book, size_t student, size_t variant)
{
    while (book->capacity <= student) {
        book->scripts = grow_array(book->scripts, book->capacity, &book->capacity, sizeof(Script));
    }
    Script *script = &book->scripts[student];
    if (!script->marks) {
        *script = (Script){variant, allocate(book->key.count, sizeof(AnswerMark))};
    }
    return script;
}

static Script *list_unknown(Gradebook *book, const char *id, const char *place, const char *cause)
{
    text_add(text_list_add(&book->unknown), printable(id).text);
    text_addf(text_list_add(&book->remarks), "%s was not marked: %s", place, cause);
    return NULL;
}

/* Without a roster anyone may hand in, but must say which variant they had. */
static Script *enter_other(Gradebook *book, const char *id, const char *name, const char *variant,
                           const char *place)
{
    uint64_t number = 1;
    const size_t student = roster_find(&book->others, id);
    if (book->key.variants > 1 &&
        !number_read(*variant ? variant : id, 1, book->key.variants, &number)) {
        return list_unknown(book, id, place,
                            phrase("the key has the variants 1 to %zu, and neither a column "
                                   "\"variant\" nor the id names one.",
                                   book->key.variants)
                                .text);
    }
    Fault fault = {0};
    Script *script = student < book->others.count || roster_add(&book->others, id, name, &fault)
                         ? script_at(book, student, (size_t)number - 1)
                         : list_unknown(book, id, place, text_str(&fault.message));
    fault_free(&fault);
    return script;
}

Script *gradebook_enter(Gradebook *book, const char *id, const char *name, const char *variant,
                        const char *place)
{
    const Roster *roster = &book->key.roster;
    if (roster->count == 0) {
        return enter_other(book, id, name, variant, place);
    }
    const size_t student = roster_find(roster, id);
    if (student < roster->count) {
        return script_at(book, student, student);
    }
    if (is_scientific(id)) {
        return list_unknown(book, id, place,
                            phrase("a spreadsheet has turned the id into %s, and lost its digits.",
                                   printable(id).text)
                                .text);
    }
    return list_unknown(book, id, place,
                        *id ? phrase("no student has the id \"%s\".", printable(id).text).text
                            : "it has no id.");
}

void script_set_mark(Script *script, size_t place, AnswerMark mark)
{
    AnswerMark *kept = &script->marks[place];
    if (kept->kind == MARK_BLANK) {
        text_free(&kept->note);
        *kept = mark;
        return;
    }
    if (mark.kind != MARK_BLANK && mark.kind != kept->kind) {
        text_free(&kept->note);
        *kept = (AnswerMark){MARK_UNREAD};
        text_add(&kept->note, "It was handed in twice, and the two answers get different marks.");
    }
    text_free(&mark.note);
}

size_t script_count(const Gradebook *book, const Script *script, MarkKind kind)
{
    size_t count = 0;
    for (size_t i = 0; i < book->key.count; i++) {
        count += script->marks[i].kind == kind;
    }
    return count;
}

void text_add_student_note(Text *text, const Gradebook *book, const Script *script)
{
    const size_t start = text->length;
    for (size_t i = 0; i < book->key.count; i++) {
        const AnswerMark *mark = &script->marks[i];
        if (mark->kind == MARK_RIGHT) {
            continue;
        }
        Question question = problem_question(sheet_problem(&book->key, script->variant, i));
        text_addf(text, "%sProblem %zu: %s", text->length > start ? "\n" : "", i + 1,
                  mark->kind == MARK_BLANK ? "You gave no answer." : text_str(&mark->note));
        text_addf(text, "%sThe key says: %s.", mark->line > 0 ? "\n" : " ",
                  text_str(&question.solution));
        question_free(&question);
    }
    text_add(text, text->length == start ? "Every answer is right." : "");
}

static int commoner_first(const void *a, const void *b)
{
    const MistakeTally *first = a;
    const MistakeTally *second = b;
    return first->times != second->times
               ? (first->times < second->times) - (first->times > second->times)
               : (int)first->mistake - (int)second->mistake;
}

size_t gradebook_tally(const Gradebook *book, MistakeTally tallies[MISTAKE_COUNT])
{
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        tallies[mistake] = (MistakeTally){mistake};
    }
    for (size_t student = 0; student < book->capacity; student++) {
        bool seen[MISTAKE_COUNT] = {false};
        for (size_t i = 0; book->scripts[student].marks && i < book->key.count; i++) {
            const Mistake mistake = book->scripts[student].marks[i].mistake;
            const bool counts = mistake != MISTAKE_NONE && mistake != MISTAKE_ANSWER;
            tallies[mistake].times += counts;
            tallies[mistake].students += counts && !seen[mistake];
            seen[mistake] = true;
        }
    }
    qsort(tallies, MISTAKE_COUNT, sizeof *tallies, commoner_first);
    size_t count = 0;
    while (tallies[count].times > 0) {
        count++;
    }
    return count;
}

void gradebook_free(Gradebook *book)
{
    for (size_t student = 0; student < book->capacity; student++) {
        for (size_t i = 0; book->scripts[student].marks && i < book->key.count; i++) {
            text_free(&book->scripts[student].marks[i].note);
        }
        free(book->scripts[student].marks);
    }
    free(book->scripts);
    sheet_free(&book->key);
    roster_free(&book->others);
    text_list_free(&book->unknown);
    text_list_free(&book->remarks);
}
