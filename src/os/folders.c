#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/phrase.h"
#include "os/files.h"

bool file_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_make(const char *path, Text *problem)
{
    return file_is_folder(path) || mkdir(path, 0777) == 0 ||
           file_fail(problem, path, strerror(errno));
}

/* Adds each name that is in `root`/`within`, after `within`. */
static bool add_names(const char *root, const char *within, size_t most, TextList *paths,
                      Text *problem)
{
    Text path = {0};
    text_addf(&path, "%s/%s", root, within);
    DIR *folder = opendir(text_str(&path));
    bool listed = folder || file_fail(problem, text_str(&path), strerror(errno));
    for (const struct dirent *entry = NULL; folder && listed && (entry = readdir(folder));) {
        if (entry->d_name[0] != '.' && strcmp(entry->d_name, "__MACOSX") != 0) {
            text_addf(text_list_add(paths), "%s%s%s", within, *within ? "/" : "", entry->d_name);
        }
        listed = paths->count <= most ||
                 file_fail(problem, root,
                           phrase("more than the limit of %s files", spell_number(most).text).text);
    }
    if (folder) {
        closedir(folder);
    }
    text_free(&path);
    return listed;
}

static int compare_texts(const void *a, const void *b)
{
    return strcmp(text_str(a), text_str(b));
}

bool folder_list(const char *path, size_t most, TextList *paths, Text *problem)
{
    TextList top = {0};
    bool listed = add_names(path, "", most, &top, problem);
    for (size_t i = 0; listed && i < top.count; i++) {
        Text whole = {0};
        text_addf(&whole, "%s/%s", path, text_str(&top.items[i]));
        if (file_is_folder(text_str(&whole))) {
            listed = add_names(path, text_str(&top.items[i]), most, paths, problem);
        } else {
            text_add(text_list_add(paths), text_str(&top.items[i]));
        }
        text_free(&whole);
    }
    text_list_free(&top);
    if (paths->count > 0) {
        qsort(paths->items, paths->count, sizeof *paths->items, compare_texts);
    }
    return listed;
}

bool file_is_ordinary(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISREG(status.st_mode);
}
