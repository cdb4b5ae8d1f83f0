#include "tutor/problems/topics.h"

static const struct {
    void (*pose)(const Problem *problem, Question *question);
    const char *name;
    const char *summary;
} topics[TOPIC_COUNT + 1] = {
    {pose_encode, "encode", "find the CRC and the codeword"},
    {pose_verify, "verify", "accept or reject a received word"},
    {pose_register, "register", "trace the shift register"},
    {pose_detect, "detect", "find an error that gets through"},
    {pose_checksum, "checksum", "compute an Internet checksum"},
    {NULL, "all", "each topic in turn"},
};

const char *topic_name(Topic topic)
{
    return topics[topic].name;
}

const char *topic_summary(Topic topic)
{
    return topics[topic].summary;
}

Question problem_question(const Problem *problem)
{
    Question question = {.rules = problem};
    topics[problem->topic].pose(problem, &question);
    return question;
}

void text_add_solution(Text *text, const Question *question)
{
    text_addf(text, "Answer: %s.\n%s", text_str(&question->solution),
              text_str(&question->explanation));
}
