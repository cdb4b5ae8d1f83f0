/* The problems that exams set.  `practice` asks them and `worksheet` prints them. */
#pragma once

#include "tutor/question.h"

typedef enum {
    TOPIC_ENCODE,   /* find the CRC and the codeword */
    TOPIC_VERIFY,   /* accept or reject a received word, and recover its data */
    TOPIC_REGISTER, /* trace the shift register */
    TOPIC_DETECT,   /* construct an error that is not detected */
    TOPIC_CHECKSUM, /* compute an Internet checksum */
    TOPIC_COUNT,
} Topic;

/* The choices of a --topic option: each topic's name in order, and then TOPIC_COUNT's. */
#define TOPIC_CHOICES "encode|verify|register|detect|checksum|all"

typedef struct {
    Topic topic;
    Data data; /* not empty; the received word for TOPIC_VERIFY.  Its kind sets the wording */
    Generator generator; /* except for TOPIC_CHECKSUM */
    Form form;           /* for TOPIC_REGISTER */
    unsigned word_width; /* for TOPIC_CHECKSUM */
} Problem;

/* The CRC of the data; for TOPIC_VERIFY, the remainder of the received word. */
Reg problem_remainder(const Problem *problem);

/* The data and its CRC; for TOPIC_VERIFY, the received word.  The caller frees it. */
Bits problem_codeword(const Problem *problem);

/* The data, with its zeros unless the form is direct.  The caller frees them. */
Bits problem_clocked_bits(const Problem *problem);

/* For TOPIC_REGISTER: the cells after each clock, end to end.  The caller frees them. */
Bits problem_states(const Problem *problem);

/* For TOPIC_DETECT: one error that passes, and the word it makes.  The caller frees each. */
Bits problem_passing_error(const Problem *problem);
Bits problem_corrupted_word(const Problem *problem);

void problem_free(Problem *problem);

void pose_encode(const Problem *problem, Question *question);
void pose_verify(const Problem *problem, Question *question);
void pose_register(const Problem *problem, Question *question);
void pose_detect(const Problem *problem, Question *question);
void pose_checksum(const Problem *problem, Question *question);

/* The data's bits, after the hex or text that they were given as. */
void text_add_problem_data(Text *text, const Problem *problem);

/* How the division of these bits by the generator begins, as a hint. */
void hint_first_subtraction(Text *text, const Bits *dividend, const Generator *generator);
