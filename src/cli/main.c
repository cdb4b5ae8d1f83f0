#include <locale.h>
#include <string.h>

#include "base/suggest.h"
#include "cli/help.h"
#include "cli/output.h"

static bool looks_like_command(const char *word)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-";
    return word[0] != '\0' && word[0] != '-' && word[strspn(word, letters)] == '\0';
}

static const Command *find_command(const char *word)
{
    const char *nearest = "";
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, word) == 0) {
            return *command;
        }
        if (edit_distance((*command)->name, word) < edit_distance(nearest, word)) {
            nearest = (*command)->name;
        }
    }
    const Phrase shown = printable(word);
    if (*nearest && edit_distance(nearest, word) <= 2) {
        refuse("unknown command '%s'. Did you mean '%s'?", shown.text, nearest);
    } else {
        refuse("unknown command '%s'. 'crcscope --help' lists the commands.\n"
               "To use it as data, say how to read it: text:%s, or hex: before hex digits.",
               shown.text, shown.text);
    }
    return NULL;
}

static Status run(int argc, char **argv)
{
    const bool named = argc > 1 && looks_like_command(argv[1]);
    const Command *command = named ? find_command(argv[1]) : &visualizer_command;
    Arguments arguments;
    if (!command || !arguments_parse(&arguments, command, argc - named, argv + named)) {
        return STATUS_REFUSED;
    }
    output_start(option_given(&arguments, "ascii"));
    if (option_given(&arguments, "help")) {
        print_help(&arguments);
        return STATUS_DONE;
    }
    return command->run(&arguments);
}

int main(int argc, char **argv)
{
    /* Only the character set: numbers are read and written the same way everywhere. */
    setlocale(LC_CTYPE, "");
    output_start(false);
    return (int)output_finish(run(argc, argv));
}
