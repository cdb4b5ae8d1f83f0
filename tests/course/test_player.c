/* Taking a lesson, and giving a lecture, without a terminal. */
#include <stdlib.h>
#include <string.h>

#include "app/course/course.h"
#include "os/files.h"
#include "os/progress_file.h"
#include "support/lessons.h"
#include "support/rig.h"
#include "support/testing.h"

enum {
    DIVISION = 3
};

static Rig *open_course(size_t lesson)
{
    return rig_new(course_screen(NULL, &progress_file, (CourseStart){lesson}));
}

static void press_and_see(Rig *rig, const char *keys, const char *part)
{
    rig_press(rig, keys);
    assert_contains(rig_prose(rig), part);
}

TEST(a_wrong_answer_is_named_and_hints_end_in_the_answer)
{
    Rig *rig = open_course(DIVISION);
    press_and_see(rig, "Space 1 Enter", "✗ Not quite. Size matters only if you borrow.");
    press_and_see(rig, "Backspace 2 Enter", "✓ Right: 2. Only the leading bit matters.");
    press_and_see(rig, "Space 1 1 1 0 Enter", "You borrowed.");
    press_and_see(rig, "?", "Hint 1 of 1: Treat each column alone.");
    press_and_see(rig, "?", "The answer is 0110.");
    press_and_see(rig, "Enter Home Delete 0 Enter", "✓ Right: 0110.");
    rig_free(rig);
}

TEST(the_view_can_be_stepped_changed_and_put_back)
{
    Rig *rig = open_course(DIVISION);
    press_and_see(rig, "Space Space Space 0 1 Esc →", "1011 ⊕ 1101 = 0110");
    assert_contains(rig_prose(rig), "Your answer ▸ 01 ");
    press_and_see(rig, "PgUp Space Space", "1011 ⊕ 1101 = 0110");
    press_and_see(rig, "g Ctrl-U 1 1 1 Enter", "Generator 111");
    press_and_see(rig, "Ctrl-R", "Generator 1101");
    press_and_see(rig, "Tab Tab Tab t", "Your answer ▸");
    press_and_see(rig, "Esc G w o r d", "▸ word │ │ │ │ • word: Any string");
    press_and_see(rig, "Esc", "page 3 of");
    rig_free(rig);
}

TEST(a_lesson_is_resumed_skipped_replayed_and_reset)
{
    Rig *rig = open_course(DIVISION);
    press_and_see(rig, "Space 2 Enter Space Space", "Not answered yet.");
    press_and_see(rig, "Space", "page 4 of");
    rig_free(rig);
    rig = open_course(SIZE_MAX);
    press_and_see(rig, "", "▸ 4. Long division 32 min 1 of 11 answered");
    press_and_see(rig, "Enter", "page 4 of");
    press_and_see(rig, "PgUp PgUp", "✓ Right");
    press_and_see(rig, "Esc r Space", "type its number");
    press_and_see(rig, "L X n", "1 of 11 answered");
    press_and_see(rig, "s", "Long division 32 min skipped │ │ ▸ 5.");
    press_and_see(rig, "↑ X y", "▸ 4. Long division 32 min │");
    rig_free(rig);
}

#define FIRST "```question\nid: first\nask: One?\nanswer: 1\n```\n"
#define SECOND "```question\nid: second\nask: Zero?\nanswer: 0\n```\n"

TEST(editing_a_lesson_loses_nothing)
{
    Shelf shelf = shelf_of_text("# T\n" FIRST SECOND);
    Rig *rig = rig_new(course_screen(&shelf, &progress_file, (CourseStart){0}));
    press_and_see(rig, "1 Enter Space Space Space", "You skipped 1 question.");
    press_and_see(rig, "Enter", "Zero?");
    rig_free(rig);
    shelf_free(&shelf);

    shelf = shelf_of_text("# New title\n## New page\n## Another\n" SECOND FIRST);
    rig = rig_new(course_screen(&shelf, &progress_file, (CourseStart){0}));
    press_and_see(rig, "", "Zero?");
    press_and_see(rig, "0 Enter Space", "✓ Right: 1.");
    press_and_see(rig, "Space", "You have finished");
    press_and_see(rig, "Enter Space Space", "Your answer");
    rig_free(rig);
    shelf_free(&shelf);
}

TEST(a_view_with_no_generator_names_none)
{
    Shelf shelf = shelf_of_text(
        "# T\n```view\nview: checksum\n```\n```view\nview: xor\nfirst: 1\nsecond: 0\n```\n");
    Rig *rig = rig_new(course_screen(&shelf, NULL, (CourseStart){0}));
    press_and_see(rig, "", "▸ Add");
    assert_lacks(rig_text(rig), "Generator");
    press_and_see(rig, "Space", "Truth table");
    assert_lacks(rig_text(rig), "Generator");
    rig_free(rig);
    shelf_free(&shelf);
}

TEST(long_prose_scrolls_and_the_field_stays_in_sight)
{
    Rig *rig = open_course(DIVISION);
    rig->height = 16;
    rig->width = 60;
    press_and_see(rig, "", "more: Space");
    press_and_see(rig, "Space Space", "page 2 of");
    press_and_see(rig, "Space", "2) Yes");
    press_and_see(rig, "2 Enter Space Space", "page 3 of");
    press_and_see(rig, "1 0", "Your answer ▸ 10");
    press_and_see(rig, "Enter", "Not quite.");
    rig_free(rig);
}

/* Presses the key until the screen stops changing, and returns all that was seen. */
static Text click_through(Rig *rig, const char *key)
{
    Text seen = {0};
    Text before = {0};
    for (int presses = 0; strcmp(text_str(&before), rig_snapshot(rig)) != 0; presses++) {
        assert_in_range(presses, 0, 200);
        text_cut(&before, 0);
        text_add(&before, rig_snapshot(rig));
        text_addf(&seen, "%s\n", rig_prose(rig));
        rig_press(rig, key);
    }
    text_free(&before);
    return seen;
}

TEST(two_keys_drive_the_example_lecture)
{
    static const char *const in_order[] = {"CRCs in one lecture",
                                           "Subtract 1101 from 1011",
                                           "The sender divides",
                                           "the remainder is 101",
                                           "What codeword is sent?",
                                           "✓ 10110101",
                                           "The same in hardware",
                                           "Clock 8",
                                           "Noise on the wire",
                                           "rejected",
                                           "Which error pattern",
                                           "✓ 00011010",
                                           "That is the end of the lesson."};
    Text file = {0};
    Text problem = {0};
    assert_true(
        file_load(source_path("docs/examples/lecture.md").text, MAX_LESSON_BYTES, &file, &problem));
    Shelf shelf = shelf_of_text(text_str(&file));
    size_t lengths[2];
    for (size_t ask = 0; ask < 2; ask++) {
        Rig *rig = rig_new(course_screen(&shelf, &progress_file, (CourseStart){0, true, ask}));
        Text seen = click_through(rig, "PgDn");
        const char *rest = text_str(&seen);
        for (size_t i = 0; i < COUNT_OF(in_order); i++) {
            assert_contains(rest, in_order[i]);
            rest = strstr(rest, in_order[i]);
        }
        assert_lacks(text_str(&seen), "q quit ");
        lengths[ask] = seen.length;
        text_free(&seen);
        seen = click_through(rig, "PgUp");
        assert_contains(rig_prose(rig), "CRCs in one lecture");
        text_free(&seen);
        rig_free(rig);
    }
    assert_true(lengths[1] > lengths[0]);
    assert_in_state_folder("test ! -e crcscope");
    shelf_free(&shelf);
    text_free(&file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_WITH_STATE(a_wrong_answer_is_named_and_hints_end_in_the_answer),
        TEST_WITH_STATE(the_view_can_be_stepped_changed_and_put_back),
        TEST_WITH_STATE(a_lesson_is_resumed_skipped_replayed_and_reset),
        TEST_WITH_STATE(editing_a_lesson_loses_nothing),
        TEST_WITH_STATE(long_prose_scrolls_and_the_field_stays_in_sight),
        cmocka_unit_test(a_view_with_no_generator_names_none),
        TEST_WITH_STATE(two_keys_drive_the_example_lecture),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
