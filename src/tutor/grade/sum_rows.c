#include "tutor/grade/sum_rows.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "core/checksum.h"
#include "tutor/grade/lines.h"

enum {
    MOST_LABEL_WORDS = 4,
    FULL_LINE = 50, /* prose as long as this, with no full stop, goes on in the next line */
    MOST_CARRY_BITS = 20,
};

typedef struct {
    SumNumbers numbers;
    unsigned width;
    size_t line;
} SumReader;

static bool is_hex(const char *word)
{
    const char *digits = word + (strncmp(word, "0x", 2) == 0 ? 2 : 0);
    return word_length(digits) > 0 && strspn(digits, "0123456789abcdef") == word_length(digits) &&
           !is_word(word, "a add added");
}

static SumRole role_of(const char *line)
{
    if (holds_word_of(line, "checksum complement flipped inverted flip invert")) {
        return strchr(line, '+') ? SUM_ANY : SUM_CHECKSUM;
    }
    if (holds_word_of(line, "sum total with wraparound accepted rejected")) {
        return SUM_TOTAL;
    }
    return holds_word_of(line, "word") ? SUM_WORD : SUM_ANY;
}

/* Bits may come in groups, with a carry in front.  A wider gap starts another column. */
static const char *read_bits(const char *at, unsigned width, uint64_t *value, size_t *count)
{
    *value = *count = 0;
    for (size_t gap = 0;
         gap <= 1 && is_bits(at + gap) && *count + word_length(at + gap) <= width + MOST_CARRY_BITS;
         gap = strspn(at, " -|")) {
        if (*count >= width && *count % 4 == 0 && *count > 0 && word_length(at + gap) > 1) {
            break;
        }
        for (at += gap; *at == '0' || *at == '1'; at++, ++*count) {
            *value = *value << 1 | (*at == '1');
        }
    }
    return at;
}

/* Digits that are all 0 and 1 are hex if they are as few as a word's hex digits. */
static const char *read_number(const char *at, unsigned width, uint64_t *value)
{
    size_t count = 0;
    const char *end = read_bits(at, width, value, &count);
    const size_t digits = word_length(at);
    if (count > 0 && (count + 1 >= width || count == 1 || width == 4) &&
        !(count == 1 && end[0] == ' ' && is_hex(end + 1) && word_length(end + 1) == width / 4 &&
          width > 4)) {
        return end;
    }
    *value = strtoull(at, NULL, 16);
    const char *next = at + digits;
    const bool has_carry_apart = digits < width / 4 && next[0] == ' ' && is_hex(next + 1) &&
                                 word_length(next + 1) == width / 4;
    if (has_carry_apart) {
        *value = *value << width | strtoull(next + 1, NULL, 16);
    }
    return has_carry_apart ? next + 1 + width / 4 : next;
}

static void add_number(SumReader *reader, SumRole role, uint64_t value)
{
    SumNumbers *numbers = &reader->numbers;
    numbers->items =
        grow_array(numbers->items, numbers->count, &numbers->capacity, sizeof(SumNumber));
    numbers->items[numbers->count++] = (SumNumber){reader->line, role, value};
}

/* After the first number, only one that a sign joins to it counts: the rest repeat it, or are
 * remarks. */
static void read_line(SumReader *reader, const char *line)
{
    const SumRole role = role_of(line);
    const char *at = skip_signs(line);
    for (bool counted = false; *at && (!is_hex(at) || counted); at = next_word(at)) {
        counted =
            is_word(at, "word step row") && strpbrk(at, ":=") && word_length(next_word(at)) <= 2;
        if (!is_hex(at) && strpbrk(phrase("%.*s", (int)word_length(at), at).text, "01") &&
            word_length(at) >= 4) {
            add_number(reader, SUM_UNREADABLE, 0);
            return;
        }
    }
    const bool is_sum = *at && strchr(at, '+');
    for (bool added = memchr(line, '+', (size_t)(at - line)); *at && is_hex(at);) {
        uint64_t value = 0;
        const char *sign = skip_spaces(read_number(at, reader->width, &value));
        const bool joined = *sign == '+' || (is_sum && (*sign == '=' || *sign == '-'));
        const bool is_carry = role == SUM_ANY && holds_word_of(line, "carry");
        const SumRole alone = joined ? SUM_ANY : role;
        const SumRole after_plus = is_carry ? SUM_CARRY : SUM_ADDED;
        add_number(reader, added ? after_plus : alone, value);
        added = *sign == '+';
        at = joined ? skip_signs(sign) : "";
    }
}

static bool has_every_word(const SumNumbers *numbers, const Bits *data, unsigned width)
{
    size_t *missing = allocate((size_t)1 << width, sizeof *missing);
    size_t count = checksum_word_count(data, width);
    for (size_t i = 0; i < count; i++) {
        missing[checksum_word(data, width, i)]++;
    }
    for (const SumNumber *number = numbers->items;
         count > 0 && numbers->count > 0 && number < numbers->items + numbers->count; number++) {
        if (number->role <= SUM_ADDED && number->value >> width == 0 &&
            missing[number->value] > 0) {
            missing[number->value]--;
            count--;
        }
    }
    free(missing);
    return count == 0;
}

SumNumbers read_sum_numbers(const char *text, size_t size, const Bits *data, unsigned width)
{
    SumReader reader = {.width = width};
    Lines lines = lines_new(text, size, &(Bits){0}, MEND_NOTHING);
    for (bool mid_sentence = false; lines_next(&lines);) {
        const char *line = text_str(&lines.line);
        const bool is_prose = mid_sentence || count_words(line, 3) > MOST_LABEL_WORDS;
        const bool is_title =
            is_word(skip_signs(line),
                    "data received message words problem question exercise q using result note");
        mid_sentence =
            is_prose && strlen(line) >= FULL_LINE && !strchr(".:", line[strlen(line) - 1]);
        reader.line = lines.number;
        if (!is_prose && !is_title) {
            read_line(&reader, line);
        }
    }
    text_free(&lines.line);
    reader.numbers.has_every_word = has_every_word(&reader.numbers, data, width);
    return reader.numbers;
}
