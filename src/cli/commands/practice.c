#include <inttypes.h>

#include "app/practice/practice.h"
#include "cli/dialogue.h"
#include "cli/interactive.h"
#include "cli/output.h"
#include "cli/problem_options.h"

static void print_farewell(const Drill *drill)
{
    Text score = {0};
    drill_score(drill, &score);
    print("%s%sFor the same questions again, add --seed %" PRIu64 "\n", text_str(&score),
          score.length > 0 ? ". " : "", drill->seed);
    text_free(&score);
}

static Status run(const Arguments *arguments)
{
    ProblemOptions options;
    Drill drill;
    if (!read_problem_options(arguments, &options)) {
        return STATUS_REFUSED;
    }
    if (!drill_init(&drill, &options.shape, options.topic, options.seed)) {
        refuse_too_few(options.topic, 0);
        return STATUS_REFUSED;
    }
    if (option_given(arguments, "format") ||
        !run_interactive(arguments, practice_screen(&drill), false)) {
        run_dialogue(&drill);
        print("\n");
    }
    print_farewell(&drill);
    drill_free(&drill);
    return STATUS_DONE;
}

static const Option options[] = {PROBLEM_OPTIONS, NO_MOUSE_OPTION, {0}};

const Command practice_command = {
    .name = "practice",
    .operands = "",
    .summary = "Answer endless fresh questions, with hints",
    .description = "A question that you miss comes back after two others. With --format text, or\n"
                   "without a terminal, questions are printed and answers read a line at a time.\n",
    .examples = "crcscope practice\n"
                "crcscope practice --topic register\n"
                "crcscope practice --topic encode --degree 4 --seed 7\n",
    .formats = "text",
    .options = options,
    .run = run,
};
