/* A class's marks for one worksheet. */
#pragma once

#include "tutor/homework/mark.h"
#include "tutor/problems/sheet.h"

/* What one student handed in. */
typedef struct {
    size_t variant;
    AnswerMark *marks; /* one for each problem; NULL if nothing was handed in */
} Script;

/* Start it as {key}; end it with gradebook_free, which frees the key too. */
typedef struct {
    Sheet key;
    Roster others;   /* with a key that has no roster: whoever handed something in */
    Script *scripts; /* one for each student, as far as `capacity` */
    size_t capacity;
    TextList unknown; /* ids and files that belong to no student */
    TextList remarks; /* anything else that the lecturer should know */
} Gradebook;

static inline const Roster *gradebook_students(const Gradebook *book)
{
    return book->key.roster.count > 0 ? &book->key.roster : &book->others;
}

/* NULL for a student who handed in nothing. */
const Script *gradebook_script(const Gradebook *book, size_t student);

/*
 * The script for this id, begun if need be; or NULL, with the cause listed.  `variant` is as the
 * answers give it, or empty.  `place` is where the id was found: "line 3".
 */
Script *gradebook_enter(Gradebook *book, const char *id, const char *name, const char *variant,
                        const char *place);

/* Takes the mark over.  Two that differ for one problem are left to the lecturer. */
void script_set_mark(Script *script, size_t place, AnswerMark mark);

size_t script_count(const Gradebook *book, const Script *script, MarkKind kind);

/* What went wrong in each problem that is not right, with its answer. */
void text_add_student_note(Text *text, const Gradebook *book, const Script *script);

typedef struct {
    Mistake mistake;
    size_t times;
    size_t students;
} MistakeTally;

/* The commonest first.  Returns how many kinds were seen. */
size_t gradebook_tally(const Gradebook *book, MistakeTally tallies[MISTAKE_COUNT]);

void gradebook_free(Gradebook *book);
