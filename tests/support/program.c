#include "support/program.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/testing.h"

enum {
    MAX_WORDS = 32
};

const char *program_path(void)
{
    const char *path = getenv("CRCSCOPE_PROGRAM");
    return path ? path : "build/src/crcscope";
}

static Text read_back(FILE *file)
{
    Text text = {0};
    char block[4096];
    rewind(file);
    for (size_t size = 1; size > 0;) {
        size = fread(block, 1, sizeof block, file);
        text_add_bytes(&text, block, size);
    }
    fclose(file);
    return text;
}

void become_program(const char *path, const char *const *arguments)
{
    char *argv[MAX_WORDS + 2] = {copy_string(path)};
    for (size_t i = 0; i < MAX_WORDS && arguments[i]; i++) {
        argv[i + 1] = copy_string(arguments[i]);
    }

    setenv("CRCSCOPE_PROGRAM", program_path(), 0);
    execv(path, argv);
    _exit(127);
}

int exit_status(int waited)
{
    return WIFEXITED(waited) ? WEXITSTATUS(waited) : 128 + WTERMSIG(waited);
}

static Run run_file(const char *path, const char *input, const char *const *arguments)
{
    FILE *streams[] = {tmpfile(), tmpfile(), tmpfile()};
    assert_true(streams[0] && streams[1] && streams[2]);
    fputs(input ? input : "", streams[0]);
    rewind(streams[0]);
    const pid_t child = fork();
    if (child == 0) {
        for (int descriptor = 0; descriptor < 3; descriptor++) {
            dup2(fileno(streams[descriptor]), descriptor);
        }
        setenv("LC_ALL", "C.UTF-8", 1);
        become_program(path, arguments);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    fclose(streams[0]);
    return (Run){exit_status(status), read_back(streams[1]), read_back(streams[2])};
}

Run run_program(const char *input, const char *const *arguments)
{
    return run_file(program_path(), input, arguments);
}

Run run_shell(const char *line)
{
    return run_file("/bin/sh", NULL, WORDS("-c", line));
}

json_t *run_json(int status, const char *input, const char *const *arguments)
{
    const char *words[MAX_WORDS + 1] = {arguments[0], "--format", "json"};
    for (size_t i = 1; i + 2 < MAX_WORDS && arguments[i]; i++) {
        words[i + 2] = arguments[i];
    }
    Run run = run_program(input, words);
    if (run.status != status) {
        fail_msg("status %d, not %d: %s", run.status, status, text_str(&run.messages));
    }
    json_t *object = json_loads(text_str(&run.output), 0, NULL);
    assert_true(json_is_object(object));
    run_free(&run);
    return object;
}

void assert_refused(const char *part, const char *const *arguments)
{
    Run run = run_program(NULL, arguments);
    assert_int_equal(run.status, 2);
    assert_string_equal(text_str(&run.output), "");
    assert_contains(text_str(&run.messages), part);
    run_free(&run);
}

const char *json_field(const json_t *object, const char *name)
{
    const char *value = json_string_value(json_object_get(object, name));
    if (!value) {
        fail_msg("no string field \"%s\"", name);
    }
    return value ? value : "";
}

void run_free(Run *run)
{
    text_free(&run->output);
    text_free(&run->messages);
}

void require_tools(const char *names)
{
    Run run = run_shell(phrase("for tool in %s; do command -v $tool || exit 1; done", names).text);
    const int status = run.status;
    run_free(&run);
    if (status != 0) {
        print_message("This test needs: %s\n", names);
        skip();
    }
}

Run run_in_scratch(const char *line)
{
    Text script = {0};
    text_addf(&script, "cd \"$(mktemp -d)\" && trap 'rm -r \"$PWD\"' EXIT && %s", line);
    const Run run = run_shell(text_str(&script));
    if (run.status != 0) {
        fail_msg("%s\n%s%s", line, text_str(&run.output), text_str(&run.messages));
    }
    text_free(&script);
    return run;
}
