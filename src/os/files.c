#include "os/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "notation/spell.h"

bool file_fail(Text *problem, const char *name, const char *cause)
{
    text_add_printable(problem, name, strlen(name));
    text_addf(problem, ": %s", cause);
    return false;
}

Text expand_home(const char *path)
{
    const char *home = getenv("HOME");
    const bool at_home = home && *home && strncmp(path, "~/", 2) == 0;
    Text expanded = {0};
    text_addf(&expanded, "%s%s", at_home ? home : "", path + at_home);
    return expanded;
}

static bool load(int descriptor, const char *name, size_t limit, Text *contents, Text *problem)
{
    char block[16384];
    for (;;) {
        const ssize_t size = read(descriptor, block, sizeof block);
        if (size == 0) {
            return true;
        }
        if (size < 0 && errno != EINTR) {
            return file_fail(problem, name, strerror(errno));
        }
        text_add_bytes(contents, block, size > 0 ? (size_t)size : 0);
        if (contents->length > limit) {
            return file_fail(problem, name,
                             phrase("longer than the limit of %s bytes (%s bits)",
                                    spell_number(limit).text,
                                    spell_number(8 * (uint64_t)limit).text)
                                 .text);
        }
    }
}

bool file_load(const char *path, size_t limit, Text *contents, Text *problem)
{
    Text expanded = expand_home(path);
    const int descriptor = open(text_str(&expanded), O_RDONLY | O_CLOEXEC | O_NOCTTY);
    const bool loaded = descriptor < 0 ? file_fail(problem, path, strerror(errno))
                                       : load(descriptor, path, limit, contents, problem);
    if (descriptor >= 0) {
        close(descriptor);
    }
    text_free(&expanded);
    return loaded;
}

bool file_load_input(size_t limit, Text *contents, Text *problem)
{
    return load(STDIN_FILENO, "standard input", limit, contents, problem);
}

bool file_exists(const char *path)
{
    struct stat status;
    Text expanded = expand_home(path);
    const bool exists = lstat(text_str(&expanded), &status) == 0;
    text_free(&expanded);
    return exists;
}
