/* What each topic provides, and what the topics share.  Only this folder includes it. */
#pragma once

#include "tutor/problems/problem.h"

typedef struct {
    const char *name;
    const char *prompt;
    void (*wording)(Text *text, const Problem *problem);
    void (*answer)(Text *text, const Problem *problem);
    void (*hint)(Text *text, const Problem *problem, unsigned level);
    void (*explanation)(Text *text, const Problem *problem);
    Reply (*judge)(const Problem *problem, const char *typed, Text *feedback);
} TopicRules;

extern const TopicRules encode_rules;
extern const TopicRules verify_rules;
extern const TopicRules register_rules;
extern const TopicRules detect_rules;
extern const TopicRules checksum_rules;

/* The data's bits, after the hex or text that they were given as. */
void text_add_problem_data(Text *text, const Problem *problem);

/* How the division of these bits by the generator begins, as a hint. */
void hint_first_subtraction(Text *text, const Bits *dividend, const Generator *generator);

/* Adds the feedback and returns the reply. */
Reply reply_with(Reply reply, Text *feedback, const char *format, ...) PRINTF_LIKE(3, 4);
