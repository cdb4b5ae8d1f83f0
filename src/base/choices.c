#include "base/choices.h"

#include <string.h>

unsigned choice_find(const char *choices, const char *word)
{
    return choice_find_part(choices, word, strlen(word));
}

unsigned choice_find_part(const char *choices, const char *word, size_t size)
{
    for (unsigned place = 0; *choices; place++) {
        const size_t length = strcspn(choices, "|");
        if (size == length && strncmp(choices, word, length) == 0) {
            return place;
        }
        choices += length + (choices[length] == '|');
    }
    return NO_CHOICE;
}

bool choice_read(const char *choices, const char *word, const char *what, unsigned *choice,
                 Fault *fault)
{
    *choice = choice_find(choices, word);
    if (*choice != NO_CHOICE) {
        return true;
    }
    fault_say(fault, "%s is %s", what, choice_name(choices, 0).text);
    for (unsigned i = 1; *choice_name(choices, i).text; i++) {
        fault_say(fault, "%s %s", *choice_name(choices, i + 1).text ? "," : " or",
                  choice_name(choices, i).text);
    }
    return fault_say(fault, ".");
}

Phrase choice_name(const char *choices, unsigned place)
{
    for (; place > 0 && *choices; place--) {
        choices += strcspn(choices, "|");
        choices += *choices == '|';
    }
    return phrase("%.*s", (int)strcspn(choices, "|"), choices);
}
