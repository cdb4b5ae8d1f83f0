/* Progress, in real files. */
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/progress_file.h"
#include "support/lessons.h"
#include "support/testing.h"
#include "tutor/progress/progress.h"

static char lesson_id[] = "xor";
static const Lesson lesson = {.id = {lesson_id, sizeof lesson_id - 1}};

static bool answer(Progress *progress, const char *question)
{
    progress_change(progress, CHANGE_ANSWERED, &lesson, question);
    return progress_sync(progress);
}

static bool is_saved(const char *question)
{
    Progress progress = progress_new(&progress_file);
    const bool saved = record_is_answered(progress.record, lesson_id, question);
    assert_string_equal(text_str(&progress.notice), "");
    progress_free(&progress);
    return saved;
}

static void write_file(const char *contents)
{
    assert_in_state_folder(
        phrase("mkdir -p crcscope; printf '%s' | tee copy >crcscope/progress.json", contents).text);
}

TEST(a_version_1_file_is_read)
{
    assert_in_state_folder("mkdir crcscope; cp \"$CRCSCOPE_SOURCE/tests/course/progress-v1.json\" "
                           "crcscope/progress.json");
    Shelf course = shelf_of_course();
    Progress progress = progress_new(&progress_file);
    assert_true(progress_is_done(&progress, &course.lessons[shelf_find(&course, "parity")]));
    assert_true(record_is_skipped(progress.record, "xor"));
    assert_true(record_is_answered(progress.record, "file:week3", "first"));
    const Lesson *latest = &course.lessons[shelf_find(&course, record_latest(progress.record))];
    assert_int_equal(progress_answered(&progress, latest), 2);
    assert_string_equal(
        lesson_heading(latest,
                       lesson_find_place(latest, record_place(progress.record, "division"))),
        "Bring down");
    progress_free(&progress);
    shelf_free(&course);
}

TEST(unknown_fields_are_written_back)
{
    write_file(
        "{\"version\": 1, \"streak\": 4, \"lessons\": {\"xor\": {\"stars\": 3}, \"new\": {}}}");
    Progress progress = progress_new(&progress_file);
    assert_true(answer(&progress, "a"));
    progress_free(&progress);
    assert_in_state_folder(
        "test $(grep -c -e streak -e stars -e new -e '\"a\"' crcscope/progress.json) = 4");
}

TEST(copies_that_save_at_once_lose_nothing)
{
    enum {
        COPIES = 4,
        ANSWERS = 10
    };
    for (int copy = 0; copy < COPIES; copy++) {
        if (fork() == 0) {
            Progress progress = progress_new(&progress_file);
            for (int i = 0; i < ANSWERS; i++) {
                answer(&progress, phrase("%d", copy * ANSWERS + i).text);
            }
            progress_free(&progress);
            _exit(0);
        }
    }
    while (wait(NULL) > 0) {
    }
    for (int i = 0; i < COPIES * ANSWERS; i++) {
        assert_true(is_saved(phrase("%d", i).text));
    }
}

TEST(another_copy_does_not_undo_a_reset)
{
    Progress first = progress_new(&progress_file);
    assert_true(answer(&first, "a"));
    Progress second = progress_new(&progress_file);
    progress_change(&second, CHANGE_RESET, &lesson, "");
    assert_true(progress_sync(&second));
    progress_free(&second);
    assert_true(answer(&first, "b"));
    progress_free(&first);
    assert_false(is_saved("a"));
    assert_true(is_saved("b"));
}

/* A limit on the size of files fails a write part of the way through, as a full disk does. */
TEST(a_full_disk_keeps_the_old_file_and_the_answer_is_saved_later)
{
    Progress progress = progress_new(&progress_file);
    assert_true(answer(&progress, "a"));
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){20, usual.rlim_max});
    const bool saved = answer(&progress, "b");
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(saved);
    assert_contains(text_str(&progress.notice), "cannot be saved");
    assert_true(is_saved("a"));
    assert_true(answer(&progress, "c"));
    assert_true(is_saved("b"));
    progress_free(&progress);
}

TEST(each_damaged_file_is_kept_aside)
{
    static const char *const damaged[] = {"", "{\"version\": 1, \"less", "[]",
                                          "{\"version\": 1, \"lessons\": {\"xor\": 1}}"};
    for (size_t i = 0; i < COUNT_OF(damaged); i++) {
        write_file(damaged[i]);
        Progress progress = progress_new(&progress_file);
        assert_contains(text_str(&progress.notice),
                        phrase("progress.json.damaged-%zu", i + 1).text);
        assert_in_state_folder(phrase("cmp copy crcscope/progress.json.damaged-%zu", i + 1).text);
        assert_true(answer(&progress, "a"));
        progress_free(&progress);
        assert_true(is_saved("a"));
    }
}

static void assert_goes_on_unsaved(const char *cause)
{
    Progress progress = progress_new(&progress_file);
    assert_false(answer(&progress, "a"));
    assert_contains(text_str(&progress.notice), cause);
    text_cut(&progress.notice, 0);
    assert_false(answer(&progress, "b"));
    assert_string_equal(text_str(&progress.notice), "");
    assert_true(record_is_answered(progress.record, lesson_id, "a"));
    progress_free(&progress);
}

TEST(a_newer_file_is_left_untouched)
{
    write_file("{\"version\": 2, \"units\": []}");
    assert_goes_on_unsaved("newer");
    assert_in_state_folder(
        "cmp copy crcscope/progress.json && test $(ls crcscope) = progress.json");
}

/* Permissions would not stop a test that is run by root, so a file stands in the folder's way. */
TEST(a_home_that_cannot_be_written_gets_one_notice)
{
    assert_in_state_folder("touch crcscope");
    assert_goes_on_unsaved("Not a directory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_WITH_STATE(a_version_1_file_is_read),
        TEST_WITH_STATE(unknown_fields_are_written_back),
        TEST_WITH_STATE(copies_that_save_at_once_lose_nothing),
        TEST_WITH_STATE(another_copy_does_not_undo_a_reset),
        TEST_WITH_STATE(a_full_disk_keeps_the_old_file_and_the_answer_is_saved_later),
        TEST_WITH_STATE(each_damaged_file_is_kept_aside),
        TEST_WITH_STATE(a_newer_file_is_left_untouched),
        TEST_WITH_STATE(a_home_that_cannot_be_written_gets_one_notice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
