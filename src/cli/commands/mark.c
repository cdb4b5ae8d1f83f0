#include <string.h>

#include "base/decode.h"
#include "cli/arguments.h"
#include "cli/gradebook_output.h"
#include "cli/output.h"
#include "cli/text_file.h"
#include "os/files.h"
#include "tutor/grade/rows.h"
#include "tutor/homework/answers.h"
#include "tutor/homework/key.h"

static bool read_key(const char *path, Sheet *key)
{
    Text contents = {0};
    Fault fault = {0};
    const bool read = read_text_file(path, MAX_KEY_BYTES, &contents) &&
                      (key_read(&contents, key, &fault) || refuse_file(path, &fault));
    text_free(&contents);
    return read;
}

/* A student's file is never followed as a link, and never waited for as a pipe. */
static bool load_working(const char *path, Text *contents, Text *cause)
{
    if (!file_is_ordinary(path)) {
        text_add(cause, "it is not an ordinary file.");
        return false;
    }
    if (!file_load(path, MAX_WORKING_BYTES, contents, cause)) {
        return false;
    }
    text_decode(contents);
    const bool is_text = !memchr(text_str(contents), '\0', contents->length) &&
                         !text_foreign_format(text_str(contents), contents->length);
    text_add(cause, is_text ? "" : "it is not plain text.");
    return is_text;
}

static bool mark_folder(Gradebook *book, const char *folder)
{
    TextList paths = {0};
    Text problem = {0};
    const bool listed = (folder_list(folder, MAX_CLASS_PROBLEMS, &paths, &problem) ||
                         refuse("%s", text_str(&problem))) &&
                        (paths.count > 0 || refuse("%s holds no files.", printable(folder).text));
    for (size_t i = 0; listed && i < paths.count; i++) {
        Text path = {0};
        Text contents = {0};
        text_addf(&path, "%s/%s", folder, text_str(&paths.items[i]));
        text_cut(&problem, 0);
        const bool loaded = load_working(text_str(&path), &contents, &problem);
        mark_file(book, text_str(&paths.items[i]), loaded ? &contents : NULL, text_str(&problem));
        text_free(&contents);
        text_free(&path);
    }
    text_free(&problem);
    text_list_free(&paths);
    return listed;
}

static bool mark_answers(Gradebook *book, const char *path)
{
    if (file_is_folder(path)) {
        return mark_folder(book, path);
    }
    Text contents = {0};
    Fault fault = {0};
    const bool marked = read_text_file(path, MAX_CLASS_FILE_BYTES, &contents) &&
                        (mark_spreadsheet(book, &contents, &fault) || refuse_file(path, &fault));
    text_free(&contents);
    return marked;
}

static Status run(const Arguments *arguments)
{
    char *const *operands = arguments->operands;
    const char *notes = option_value(arguments, "notes");
    Gradebook book = {0};
    const bool marked = (strcmp(operands[0], "-") != 0 || strcmp(operands[1], "-") != 0 ||
                         refuse("KEY and ANSWERS cannot both come from standard input.")) &&
                        read_key(operands[0], &book.key) && mark_answers(&book, operands[1]) &&
                        (!notes || save_student_notes(&book, notes));
    if (marked) {
        print_gradebook(&book, arguments->format, !notes);
    }
    gradebook_free(&book);
    return marked ? STATUS_DONE : STATUS_REFUSED;
}

const Command mark_command = {
    .name = "mark",
    .audience = AUDIENCE_LECTURER,
    .operands = "KEY ANSWERS",
    .summary = "Mark a class's answers or workings against a worksheet",
    .description =
        "KEY is a worksheet's JSON. ANSWERS is a CSV file with the columns id, 1, 2 and\n"
        "so on; or a folder of text files that are named by the students' ids, in which\n"
        "each problem starts with a line such as \"Problem 1\". Work that cannot be read,\n"
        "missing students and unknown ones are listed.\n",
    .examples = "crcscope mark key.json answers.csv\n"
                "crcscope mark key.json answers.csv --format csv > gradebook.csv\n"
                "crcscope mark key.json handed-in --notes feedback\n",
    .formats = "text|csv|json",
    .options = (const Option[]){{"notes", "DIR", "write each student's note as a file"}, {0}},
    .run = run,
};
