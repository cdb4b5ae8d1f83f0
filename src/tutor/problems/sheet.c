#include "tutor/problems/sheet.h"

#include "tutor/mistaken.h"

/* Falls back on other variants' problems, but never on this one's, which start at `first`. */
static bool draw_one(Sheet *sheet, ProblemSource *source, Topic topic, size_t first)
{
    Problem problem;
    bool drawn = problem_source_draw(source, topic, &problem);
    if (!drawn && first > 0) {
        sheet->shared = true;
        problem_source_forget(source, topic);
        for (size_t i = first; i < sheet->problems.count; i++) {
            problem_source_exclude(source, &sheet->problems.items[i]);
        }
        drawn = problem_source_draw(source, topic, &problem);
    }
    if (drawn) {
        problem_list_add(&sheet->problems, problem);
    }
    return drawn;
}

bool sheet_draw(Sheet *sheet, const ProblemShape *shape, const TopicList *topics, Topic *scarce)
{
    ProblemSource source;
    problem_source_init(&source, shape, sheet->seed);
    sheet->drawn = true;
    bool enough = true;
    for (size_t i = 0; enough && i < sheet->count * sheet->variants; i++) {
        const size_t place = i % sheet->count;
        *scarce = topics->items[place % topics->count];
        enough = draw_one(sheet, &source, *scarce, i - place);
    }
    problem_source_free(&source);
    return enough;
}

size_t sheet_count_of(const Sheet *sheet, Topic topic)
{
    size_t count = 0;
    for (size_t i = 0; i < sheet->problems.count && i < sheet->count; i++) {
        count += sheet->problems.items[i].topic == topic;
    }
    return count;
}

const char *problem_hidden_mistake(const Problem *problem)
{
    for (size_t i = 0; i < HAND_MISTAKES && problem->topic == TOPIC_ENCODE; i++) {
        if (reg_equal(problem_remainder(problem),
                      mistaken_crc(hand_mistakes[i], &problem->data.bits, &problem->generator))) {
            return mistake_catalogue[hand_mistakes[i]].name;
        }
    }
    return NULL;
}
