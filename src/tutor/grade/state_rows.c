#include "tutor/grade/state_rows.h"

#include <stdlib.h>
#include <string.h>

#include "core/generator.h"
#include "notation/value.h"
#include "tutor/grade/lines.h"

enum {
    MOST_WORDS_IN_HEADING = 7,
    MOST_NUMBERS = MAX_DEGREE + 4
};

/* The digits at the end of a cell's name, as in x^2 or c0; x alone is 1, and 1 alone is 0. */
static long power_named(const char *word)
{
    if (is_word(word, "x 1")) {
        return word[1] == '^' ? strtol(word + 2, NULL, 10) : *word == 'x';
    }
    const bool named =
        word_length(word) > 1 && strspn(word + 1, "0123456789") == word_length(word) - 1;
    return named && strchr("crbdqsx", *word) ? strtol(word + 1, NULL, 10) : NOT_GIVEN;
}

bool read_table_heading(const char *line, TableHeading *heading)
{
    const char *last = skip_signs(line);
    long first_power = NOT_GIVEN;
    for (const char *word = last; *word; word = next_word(word)) {
        first_power = first_power == NOT_GIVEN ? power_named(word) : first_power;
        last = word;
    }
    /* Only the power 0 settles it: a book may number its cells from either end. */
    const bool by_terms = strstr(line, " x") != NULL;
    *heading = (TableHeading){holds_word_of(line, "in input"), holds_word_of(line, "feedback fb"),
                              is_word(last, "out output feedback fb"),
                              strstr(line, "low first") || (by_terms && first_power == 0),
                              by_terms && first_power > 0};
    return holds_word_of(
               line, "clock clocks clk shift shifts cycle cycles state states cells register") &&
           count_words(line, 3) <= MOST_WORDS_IN_HEADING && !strchr(line, '.');
}

static bool is_group(const char *word, unsigned degree)
{
    return is_bits(word) && word_length(word) == degree;
}

static int bit_of(const char *word)
{
    return is_group(word, 1) ? *word - '0' : NOT_GIVEN;
}

/* Takes the cells off the end of the numbers. */
static bool take_cells(const char *const *numbers, size_t *count, unsigned degree, Reg *cells)
{
    const char *last = numbers[*count - 1];
    if (is_group(last, degree) || strncmp(last, "0x", 2) == 0) {
        Fault ignored = {0};
        const Phrase digits =
            phrase("%s%.*s", last[1] == 'x' ? "" : "0b", (int)word_length(last), last);
        const bool read = value_read(digits.text, degree, cells, &ignored);
        fault_free(&ignored);
        --*count;
        return read;
    }
    bool read = *count >= degree;
    for (unsigned i = 0; read && i < degree; i++) {
        read = bit_of(numbers[*count - degree + i]) != NOT_GIVEN;
        *cells = reg_shift_in(*cells, *numbers[*count - degree + i] == '1');
    }
    *count -= read ? degree : 0;
    return read;
}

bool read_state_row(const char *line, unsigned degree, const TableHeading *heading, StateRow *row)
{
    const char *word = skip_signs(line);
    *row = (StateRow){.clock = NOT_GIVEN, .input = NOT_GIVEN, .feedback = NOT_GIVEN};
    row->is_start = is_word(word, "start init initial initially reset");
    word = row->is_start || is_word(word, "clock shift cycle step t") ? next_word(word) : word;
    const char *numbers[MOST_NUMBERS];
    size_t count = 0;
    for (; *word >= '0' && *word <= '9' && count < MOST_NUMBERS; word = next_word(word)) {
        if (count != 1 || word[-1] != ',' || word_length(word) != 3 || !*next_word(word) ||
            word[3] != ' ') { /* but not the 024 of 1,024 */
            numbers[count++] = word;
        }
    }
    count -= count > 1 && heading->ends_in_output && !row->is_start &&
             bit_of(numbers[count - 1]) != NOT_GIVEN;
    if (count == 0 || count_words(word, 1) > 3 ||
        !take_cells(numbers, &count, degree, &row->cells) || count > 3) {
        return false;
    }
    const size_t named =
        (size_t)heading->has_input + (heading->has_feedback && !heading->ends_in_output);
    const bool clocked = count > named || (count > 0 && count < named);
    row->clock = clocked && numbers[0][word_length(numbers[0])] != ','
                     ? strtol(numbers[0], NULL, 10)
                     : NOT_GIVEN;
    if (count >= named && heading->has_input) {
        row->input = bit_of(numbers[count - named]);
        row->feedback = named == 2 ? bit_of(numbers[count - 1]) : NOT_GIVEN;
    }
    row->is_start =
        row->is_start || (heading->has_input && row->input == NOT_GIVEN && row->clock <= 0);
    return true;
}

bool is_list_of_states(const char *line, unsigned degree)
{
    const char *word = skip_signs(line);
    size_t count = 0;
    for (word = is_word(word, "answer states cells") ? next_word(word) : word;
         is_group(word, degree); word = next_word(word)) {
        count++;
    }
    return !*word && count >= 3 && degree > 1 && strpbrk(line, ",;>");
}
