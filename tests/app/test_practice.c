#include "app/app.h"
#include "app/practice/practice.h"
#include "support/program.h"
#include "support/rig.h"
#include "support/testing.h"

static Rig *rig_practice(Drill *drill, const char *topics)
{
    assert_true(drill_init(drill, &(PracticePlan){.topics = topic_list_of(topics), .seed = 3}));
    return rig_new(practice_screen(drill));
}

TEST(a_question_is_missed_solved_and_asked_again)
{
    Drill drill;
    Rig *rig = rig_practice(&drill, "all");
    rig_press(rig, "0 1 0 Enter");
    assert_snapshot(rig, "practice-wrong");
    assert_shows(rig, "? ?", "Hint 2 of 3");
    rig_press(rig, "Ctrl-U x ^ 2 Enter");
    assert_snapshot(rig, "practice-right");
    rig_press(rig, "Enter PgDn");
    assert_snapshot(rig, "practice-register");
    assert_shows(rig, "PgDn", "Question 4, which you missed before");
    assert_shows(rig, "Tab ↑ Enter", "Find the syndrome");
    rig_press(rig, "q");
    assert_false(app_is_running(&rig->app));
    rig_free(rig);
    drill_free(&drill);
}

TEST(each_topic_opens_its_worked_solution)
{
    static const char *const tabs[TOPIC_COUNT] = {
        "[Divide]", "[Divide]",   "[Register]", "[Divide]",    "[Checksum]", "Answer: ",
        "[Divide]", "[Register]", "[Divide]",   "[Generator]", "[Channel]",  "[Channel]"};
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        Drill drill;
        Rig *rig = rig_practice(&drill, topic_name(topic));
        rig_press(rig, "! w End");
        assert_contains(rig_text(rig), tabs[topic]);
        rig_press(rig, "Esc");
        assert_contains(rig_text(rig), "Answer: ");
        rig_free(rig);
        drill_free(&drill);
    }
}

TEST(without_a_terminal_it_goes_a_line_at_a_time)
{
    Run run =
        run_program("hint\n111\n100\r\nshow\nskip\nquit\n100\n", WORDS("practice", "--seed", "3"));
    assert_int_equal(run.status, 0);
    static const char *const parts[] = {"Hint 1 of 3",
                                        "✗ Not quite",
                                        "✓ Right",
                                        "0000  remainder",
                                        "Question 4, which you missed",
                                        "0 of 2 right first time"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        assert_contains(text_str(&run.output), parts[i]);
    }
    run_free(&run);
}

TEST(a_slip_leads_to_its_row_in_the_working)
{
    Drill drill;
    Rig *rig = rig_practice(&drill, "encode");
    assert_shows(rig, "0 1 0 Enter c", "what quotient did you get?");
    rig_type(rig, "10010000\n");
    assert_contains(rig_prose(rig), "What did number");
    rig_free(rig);
    drill_free(&drill);
    Run run =
        run_program("010\ncheck\n10010000\n001\n011\n011\n", WORDS("practice", "--seed", "3"));
    assert_contains(text_str(&run.output), "Your first wrong row is subtraction");
    assert_contains(text_str(&run.output), "⊕ 1101");
    run_free(&run);
}

TEST(a_circuit_is_shown_for_reading_and_can_be_built)
{
    Drill drill;
    Rig *rig = rig_practice(&drill, "circuit");
    while (!problem_shows_circuit(&drill.problem)) {
        rig_press(rig, "PgDn");
    }
    assert_contains(rig_text(rig), "⊕");
    assert_lacks(rig_text(rig), spell_generator(&drill.problem.generator).text);
    while (problem_shows_circuit(&drill.problem) || drill.problem.form == FORM_DIRECT) {
        rig_press(rig, "PgDn");
    }
    assert_shows(rig, "w", "Build the augmented form");
    for (unsigned power = 0; power < drill.problem.generator.degree; power++) {
        rig_press(rig, power > 0 ? "+ ←" : "");
        rig_press(rig, generator_bit(&drill.problem.generator, power) ? "f" : "");
    }
    assert_shows(rig, "Enter Enter", "1 of 1 right first time");
    rig_free(rig);
    drill_free(&drill);
}

TEST(a_choice_answers_to_a_click)
{
    Drill drill;
    Rig *rig = rig_practice(&drill, "guarantee");
    rig_click(rig, phrase("%s. ", text_str(&drill.question.solution)).text);
    assert_contains(rig_prose(rig), "✓ Right.");
    rig_free(rig);
    drill_free(&drill);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_question_is_missed_solved_and_asked_again),
        cmocka_unit_test(each_topic_opens_its_worked_solution),
        cmocka_unit_test(without_a_terminal_it_goes_a_line_at_a_time),
        cmocka_unit_test(a_slip_leads_to_its_row_in_the_working),
        cmocka_unit_test(a_circuit_is_shown_for_reading_and_can_be_built),
        cmocka_unit_test(a_choice_answers_to_a_click),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
