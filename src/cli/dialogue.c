#include "cli/dialogue.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "cli/operands.h"
#include "cli/output.h"
#include "tutor/problems/worksheet.h"

/* Room for every state of the longest register problem. */
enum {
    LONGEST_ANSWER = 65536
};

/* False at the end of the input, or if nobody is reading the questions any more. */
static bool read_answer(Text *line)
{
    text_cut(line, 0);
    if (fflush(stdout) != 0) {
        return false;
    }
    int letter = getchar();
    if (letter == EOF) {
        return false;
    }
    for (; letter != EOF && letter != '\n'; letter = getchar()) {
        if (line->length == LONGEST_ANSWER) {
            return refuse("an answer has at most %s bytes.", spell_number(LONGEST_ANSWER).text);
        }
        text_add_char(line, (char)letter);
    }
    while (line->length > 0 && strchr(" \t\r", line->chars[line->length - 1])) {
        text_cut(line, line->length - 1);
    }
    return true;
}

static void print_question(const Drill *drill)
{
    Text text = {0};
    text_addf(&text, "Question %zu%s. ", drill->number,
              drill->returned ? ", which you missed before" : "");
    text_add(&text, text_str(&drill->question.asking));
    print_paragraph(&text);
    print("Type %s.\n", drill->question.wanted);
}

static void print_solution(Drill *drill)
{
    Text text = {0};
    drill_reveal(drill, &text);
    print_paragraph(&text);
    print("\n");
    Document document = {.medium = &text_medium,
                         .width = output_width(),
                         .ascii = output_is_ascii(),
                         .flush = print_text};
    write_problem_working(&document, &drill->problem);
    document_end(&document);
}

static void judge(Drill *drill, const char *line, Text *text)
{
    Fault fault = {0};
    const Reply reply = question_judge(&drill->question, line, &fault);
    drill_record(drill, reply, text);
    text_addf(text, "%s%s", reply == REPLY_WRONG ? "✗ " : "", text_str(&fault.message));
    fault_free(&fault);
}

static void respond(Drill *drill, const char *line, size_t *hints_given)
{
    Text text = {0};
    const bool skipped = strcasecmp(line, "skip") == 0;
    const bool hinted = strcmp(line, "?") == 0 || strcasecmp(line, "hint") == 0;
    if (strcasecmp(line, "show") == 0) {
        print_solution(drill);
    } else if (hinted && *hints_given < drill->question.hints.count) {
        question_hint(&drill->question, (*hints_given)++, &text);
    } else if (hinted) {
        drill_reveal(drill, &text);
    } else if (!skipped) {
        judge(drill, line, &text);
    }
    print_paragraph(&text);
    if (drill->over || skipped) {
        *hints_given = 0;
        drill_next(drill);
        print_question(drill);
    }
}

void run_dialogue(Drill *drill)
{
    print("Answer on one line, or type hint, show (the worked solution), skip or quit.\n");
    print_question(drill);
    Text line = {0};
    size_t hints_given = 0;
    while (read_answer(&line) && strcasecmp(text_str(&line), "quit") != 0 &&
           strcasecmp(text_str(&line), "q") != 0) {
        respond(drill, text_str(&line), &hints_given);
    }
    text_free(&line);
}
