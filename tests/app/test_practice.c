#include "app/app.h"
#include "app/practice/practice.h"
#include "support/program.h"
#include "support/rig.h"
#include "support/testing.h"

static Rig *rig_practice(Drill *drill, Topic topic)
{
    assert_true(drill_init(drill, &(ProblemShape){0}, topic, 3));
    return rig_new(practice_screen(drill));
}

TEST(a_question_is_missed_solved_and_asked_again)
{
    Drill drill;
    Rig *rig = rig_practice(&drill, TOPIC_COUNT);
    rig_press(rig, "0 1 0 Enter");
    assert_snapshot(rig, "practice-wrong");
    assert_shows(rig, "? ?", "Hint 2 of 3");
    rig_press(rig, "Ctrl-U x ^ 2 Enter");
    assert_snapshot(rig, "practice-right");
    rig_press(rig, "Enter PgDn");
    assert_snapshot(rig, "practice-register");
    assert_shows(rig, "PgDn", "Question 4, which you missed before");
    assert_shows(rig, "Tab ↑ Enter", "find the Internet checksum");
    rig_press(rig, "q");
    assert_false(app_is_running(&rig->app));
    rig_free(rig);
    drill_free(&drill);
}

TEST(each_topic_opens_its_worked_solution)
{
    static const char *const tabs[] = {"[Divide]", "[Divide]", "[Register]", "[Divide]",
                                       "[Checksum]"};
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        Drill drill;
        Rig *rig = rig_practice(&drill, topic);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_question_is_missed_solved_and_asked_again),
        cmocka_unit_test(each_topic_opens_its_worked_solution),
        cmocka_unit_test(without_a_terminal_it_goes_a_line_at_a_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
