/* A lesson's question block: one right value, any that meets some requirements, or a choice. */
#pragma once

#include "tutor/lesson/faults.h"
#include "tutor/lesson/formula.h"
#include "tutor/question.h"

enum {
    MAX_QUIZ_CHOICES = 9 /* each is answered by one digit */
};

typedef struct {
    Settings settings; /* as they were written */
    const char *id;
    Question question;
} Quiz;

/* Takes over the settings, and solves the question.  NULL if it has a fault. */
Quiz *quiz_read(Settings *settings, size_t line, Calculator *calculator, LessonFaults *faults);
void quiz_free(Quiz *quiz);

/* The answer as a reader wants it: for a choice, its words. */
const char *quiz_solution(const Quiz *quiz);
