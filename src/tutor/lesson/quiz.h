/* A lesson's question: one right value, any value that meets some requirements, or a choice. */
#pragma once

#include "tutor/lesson/faults.h"
#include "tutor/lesson/formula.h"

enum {
    MAX_QUIZ_CHOICES = 9 /* each is answered by one digit */
};

/* A line of the form "SUBJECT | REPLY". */
typedef struct {
    const char *subject;
    const char *reply; /* may be empty */
    size_t line;
} Remark;

typedef struct {
    Remark *items;
    size_t count;
    size_t capacity;
} Remarks;

typedef struct {
    Settings settings; /* owns the strings */
    const char *id;
    const char *asking;
    const char *explanation; /* may be empty */
    Value answer;            /* for a choice, its number; with requirements, one that meets them */
    bool spelling_counts;    /* the answer must be typed as its kind says */
    Remarks choices;
    Remarks requirements;
    Remarks slips;
    Remarks hints;
} Quiz;

/* Takes over the settings, and solves the question.  NULL if it has a fault. */
Quiz *quiz_read(Settings *settings, size_t line, Calculator *calculator, LessonFaults *faults);
void quiz_free(Quiz *quiz);

/* True for a right answer.  Otherwise the fault says what is wrong, and may mark a place. */
bool quiz_judge(const Quiz *quiz, const char *typed, Fault *fault);

/* Hint number `level`, from 0; past the last, the answer. */
void quiz_hint(const Quiz *quiz, size_t level, Text *hint);

/* The answer as a reader wants it: for a choice, its words. */
const char *quiz_solution(const Quiz *quiz);
