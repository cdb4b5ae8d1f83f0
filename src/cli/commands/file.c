#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "cli/model_option.h"
#include "cli/output.h"
#include "cli/progress_bar.h"
#include "notation/spell.h"
#include "os/file_crc.h"

typedef struct {
    ProgressBar bar;
    const char *name;
} FileProgress;

static bool read_engine_option(const Arguments *arguments, Method *method)
{
    const char *typed = option_value(arguments, "engine");
    Text names = {0};
    for (*method = 0; *method < METHOD_COUNT; (*method)++) {
        if (!typed || strcmp(typed, method_name(*method)) == 0) {
            text_free(&names);
            return true;
        }
        text_addf(&names, "%s%s", names.length > 0 ? ", " : "", method_name(*method));
    }
    refuse("there is no engine '%s'. The engines are:\n%s", printable(typed).text,
           text_str(&names));
    text_free(&names);
    return false;
}

static bool is_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

/* The name as sha256sum escapes it, and with \xNN for whatever else cannot be printed. */
static Text escaped_name(const char *path)
{
    Text escaped = {0};
    for (const char *letter = path; *letter; letter++) {
        if (*letter == '\\') {
            text_add(&escaped, "\\\\");
        } else if (*letter == '\n' || *letter == '\r') {
            text_add(&escaped, *letter == '\n' ? "\\n" : "\\r");
        } else if ((unsigned char)*letter >= 0x80 && output_is_ascii()) {
            text_addf(&escaped, "\\x%02x", (unsigned char)*letter);
        } else {
            text_add_char(&escaped, *letter);
        }
    }
    Text name = {0};
    text_add_printable(&name, text_str(&escaped), escaped.length);
    text_free(&escaped);
    return name;
}

static void show_progress(void *context, uint64_t done, uint64_t total)
{
    FileProgress *progress = context;
    if (progress_bar_due(&progress->bar)) {
        const Phrase label = phrase("%s MiB  %s", spell_number(done >> 20).text, progress->name);
        const bool known = total > 0 && done <= total;
        progress_bar_draw(&progress->bar, known ? (double)done / (double)total : -1, label.text);
    }
}

static json_t *json_of_result(const Engine *engine, const char *path, const FileCrc *crc)
{
    const Method used = engine_route(engine, (size_t)MIN(crc->size, FILE_CHUNK_BYTES))->method;
    return json_pack("{s:o, s:o, s:s}", "path", json_of_string(path), "hex",
                     json_of_hex(crc->value, engine->plan.model.generator.degree), "engine",
                     method_name(used));
}

/* Prints the result, or adds it to `files` if that is not NULL. */
static bool do_file(const Engine *engine, const char *path, json_t *files)
{
    Text name = escaped_name(path);
    const Phrase short_name = printable(is_input(path) ? "standard input" : path);
    FileProgress progress = {progress_bar_start(), short_name.text};
    if (is_input(path) && isatty(STDIN_FILENO)) {
        progress.bar.wanted = false; /* the user is typing there */
    }
    const FileCrc crc = file_crc(engine, path, &(ReadWatch){show_progress, &progress});
    progress_bar_clear(&progress.bar);

    if (crc.cause != 0) {
        notify("%s: %s", is_input(path) ? short_name.text : text_str(&name),
               file_cause_text(crc.cause));
    } else if (files) {
        json_array_append_new(files, json_of_result(engine, path, &crc));
    } else {
        const Phrase hex = spell_hex(crc.value, engine->plan.model.generator.degree);
        const bool escaped = strcmp(text_str(&name), path) != 0;
        print("%s%s  %s\n", escaped ? "\\" : "", hex.text + strlen("0x"), text_str(&name));
    }
    text_free(&name);
    return crc.cause == 0;
}

static Status run(const Arguments *arguments)
{
    NamedModel named;
    Method method = METHOD_AUTO;
    if (!read_model_option(arguments, &named) || !read_engine_option(arguments, &method)) {
        return STATUS_REFUSED;
    }
    const size_t count = MAX(arguments->operand_count, 1);
    const char *const *paths = arguments->operand_count > 0
                                   ? (const char *const *)arguments->operands
                                   : (const char *const[]){"-"};
    uint64_t length = 0;
    for (size_t i = 0; i < count; i++) {
        length += file_known_size(paths[i]);
    }
    Obstacle obstacle = OBSTACLE_NONE;
    Engine *engine = engine_new(&named.model, method, cpu_best_unit(), length, &obstacle);
    if (!engine) {
        refuse("the %s engine %s.", method_name(method), obstacle_text(obstacle));
        return STATUS_REFUSED;
    }
    json_t *files = arguments->format == FORMAT_JSON ? json_array() : NULL;
    bool all_done = true;
    for (size_t i = 0; i < count; i++) {
        all_done = do_file(engine, paths[i], files) && all_done;
    }
    if (files) {
        print_json(json_pack("{s:o, s:o}", "model", json_of_model(&named), "files", files));
    }
    engine_free(engine);
    return all_done ? STATUS_DONE : STATUS_REFUSED;
}

static const Option options[] = {
    MODEL_OPTION,
    {"engine", "NAME", "how to compute it (default auto)"},
    {0},
};

const Command file_command = {
    .name = "file",
    .operands = "[FILE…]",
    .summary = "Compute the CRC of files, at gigabytes a second",
    .description =
        "Prints each CRC in hex, then the file's name. With no FILE, or with -, it reads\n"
        "standard input. The engines all give the same result: auto, bit-serial, table,\n"
        "sliced, fold128, fold256, fold512, sparse, period and matrix.\n",
    .examples = "crcscope file disk.img\n"
                "crcscope file -m CRC-64/XZ *.tar\n"
                "printf 123456789 | crcscope file -m 'x^16+x^12+x^5+1' --engine table\n",
    .formats = "text|json",
    .options = options,
    .run = run,
};
