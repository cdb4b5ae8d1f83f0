#include "tutor/grade/reading.h"

#include <ctype.h>
#include <string.h>

#include "base/array.h"
#include "core/owned_bits.h"
#include "notation/value.h"
#include "tutor/grade/lines.h"

enum {
    WORDS_IN_A_SENTENCE = 6,
    FULL_LINE = 50, /* a shorter line was not broken for lack of room */
};

typedef struct {
    Reading reading;
    const Sizes *sizes;
    size_t line;
    bool resuming;     /* the next row `resumes` */
    bool drawn;        /* there has been a rule or a bracket */
    bool mid_sentence; /* a paragraph goes on in the next line */
} WorkingReader;

static const char fillers[] = "is the bits frame";

/* Whether it was meant to be: 10l1, or the 2112 of an ordinary addition. */
static bool is_garbled(const char *at)
{
    const size_t length = word_length(at);
    return length >= 3 && !is_bits(at) && strspn(at, "012lo") == length &&
           strcspn(at, "01") < length && at[length + strspn(at + length, " ")] == '\0';
}

/* Reads the words before the bits, of which the last counts, and returns where the bits start. */
static const char *read_label(const char *line, Row *row)
{
    const char *at = skip_signs(line);
    const size_t signs = (size_t)(at - line);
    row->marked = strcspn(line, "^+-") < signs && strcspn(line, ">") >= signs;
    for (; *at && !is_bits(at) && !is_garbled(at); at = next_word(at)) {
        if (row->label == LABEL_NONE && is_word(at, "xor minus subtract")) {
            row->marked = true;
        } else if (is_word(at, "q") && *skip_spaces(at + 1) != '=') {
            row->label = LABEL_OTHER; /* a question, and not a quotient */
        } else if (row->label == LABEL_NONE ? !(row->marked && is_word(at, "with by"))
                                            : !is_word(at, fillers)) {
            row->label = label_of(at);
        }
    }
    return at;
}

static Label read_remark(const char *at)
{
    for (at = skip_signs(at); is_word(at, fillers);) {
        at = next_word(at);
    }
    return *at && !is_bits(at) ? label_of(at) : LABEL_NONE;
}

/* Whether =, :, or an arrow stands just before this place. */
static bool is_pointed_at(const char *line, const char *at)
{
    while (at > line && at[-1] == ' ') {
        at--;
    }
    return at > line && strchr(":=>", at[-1]) && (at == line + 1 || !strchr("!/<", at[-2]));
}

/* Unknown words label a row only as in "bring down: 1100"; otherwise the line is prose. */
static bool is_prose(const char *line, const char *bits, Label label)
{
    const bool pointed_at = is_pointed_at(line, bits);
    const bool in_a_name = bits > line && bits[-1] != ' ' && !pointed_at; /* CRC-10 */
    const char *end = bits + word_length(bits);
    const bool shortened = strncmp(end, "...", 3) == 0 && is_bits(end + 3);
    const bool left_open = strncmp(end, "??", 2) == 0; /* 00??? */
    const bool counts = end == bits + 1 && is_word(skip_spaces(end), "more bit zero times");
    const bool bare = label == LABEL_NONE || label == LABEL_OTHER;
    return *bits == '\0' || shortened || left_open || (counts && bare) ||
           (label == LABEL_OTHER && (!pointed_at || end == bits + 1)) ||
           (label != LABEL_NONE && in_a_name);
}

/*
 * Under a division that is drawn with rules or a bracket, a paragraph is commentary even where a
 * line of it starts with bits, as in "1100 starts with 1, so the quotient bit is 1".
 */
static bool is_commentary(WorkingReader *reader, const char *line)
{
    const Rows *rows = &reader->reading.rows;
    const bool set_apart = reader->drawn && rows->items[rows->count - 1].apart;
    const bool commentary = reader->mid_sentence || (set_apart && *line != ' ' &&
                                                     count_words(line, 1) >= WORDS_IN_A_SENTENCE);
    reader->mid_sentence =
        commentary && *line && !strchr(".:", line[strlen(line) - 1]) && strlen(line) >= FULL_LINE;
    return commentary;
}

static Row *add_row(Rows *rows, size_t line, Bits bits)
{
    Row *row = rows_add(rows);
    *row = (Row){.line = line, .fields = {bits}, .field_count = 1};
    return row;
}

/* What the words before some bits say of them, in what follows a row or a "bring down". */
typedef enum {
    MENTION_ASIDE,
    MENTION_BROUGHT,
    MENTION_ROW,
} Mention;

static Mention mention_of(const char *line, const char *word_before, const char *bits,
                          Mention previous)
{
    const Label label = label_of(word_before);
    const bool pointed_at = is_pointed_at(line, bits);
    const bool lone = word_length(bits) == 1 && !is_bits(skip_spaces(bits + 1));
    if (label == LABEL_QUOTIENT || label == LABEL_GENERATOR || label == LABEL_DIVIDEND) {
        return MENTION_ASIDE;
    }
    if (!lone && (pointed_at || label != LABEL_OTHER ||
                  is_word(word_before, "get gets gives giving makes making leaves leaving"))) {
        return MENTION_ROW;
    }
    const bool listed = previous == MENTION_BROUGHT && is_bits(word_before) && !pointed_at;
    return listed || is_word(word_before, "down") ? MENTION_BROUGHT : MENTION_ASIDE;
}

/* In prose every number is an aside.  After a row, "bring down 0 → 1000" is working too. */
static void read_mentions(WorkingReader *reader, const char *line, const char *at, bool is_working)
{
    Rows *rows = &reader->reading.rows;
    const char *word_before = "";
    Mention mention = MENTION_ASIDE;
    for (at = skip_signs(at); *at; at = skip_signs(at)) {
        if (!is_bits(at)) {
            word_before = is_word(at, fillers) || is_word(at, "a next") ? word_before : at;
            at += word_length(at);
            continue;
        }
        mention = is_working ? mention_of(line, word_before, at, mention) : MENTION_ASIDE;
        const Label label = label_of(word_before);
        Bits bits;
        word_before = at;
        at = read_field(at, &bits);
        if (mention == MENTION_ROW) {
            Row *row = add_row(rows, reader->line, bits);
            row->label = label == LABEL_OTHER ? LABEL_NONE : label;
            row->left = true;
        } else if (mention == MENTION_ASIDE &&
                   bits.length >= MAX(reader->sizes->divisor->length - 2, 2)) {
            add_row(&reader->reading.asides, reader->line, bits);
        } else {
            if (mention == MENTION_BROUGHT && rows->count > 0) {
                rows->items[rows->count - 1].brought += bits.length;
            }
            bits_free(&bits);
        }
    }
}

/* 11a0 or 11?0. */
static bool holds_mistyped_bits(const char *line)
{
    for (const char *at = skip_signs(line); *at; at = next_word(at)) {
        const size_t length = word_length(at);
        const size_t bits = strspn(at, "01");
        const char *stray = at + bits;
        const bool ends_in_bits = bits < length && bits + 1 + strspn(stray + 1, "01") == length;
        const bool hex = bits == 1 && *stray == 'x';
        if (bits > 0 &&
            ((ends_in_bits && length >= 4 && !hex) || (*stray == '?' && is_bits(stray + 1)))) {
            return true;
        }
    }
    return false;
}

/* That, or numbers with no words, as in 0xD or x^3 + x. */
static bool looks_like_working(const char *line)
{
    bool has_number = strstr(line, "x^") != NULL;
    for (const char *at = skip_signs(line); *at; at = next_word(at)) {
        has_number =
            has_number || (word_length(at) >= 2 && strcspn(at, "0123456789") < word_length(at));
    }
    return holds_mistyped_bits(line) || (has_number && count_words(line, 3) == 0);
}

static bool brings_down(const char *line, const char *bits)
{
    for (const char *at = skip_signs(line); at < bits; at = next_word(at)) {
        if (is_word(at, "down")) {
            return count_words(line, 1) <= WORDS_IN_A_SENTENCE + 2;
        }
    }
    return false;
}

static void read_prose(WorkingReader *reader, const char *line, bool commentary, bool is_working)
{
    Rows *rows = &reader->reading.rows;
    if (rows->count > 0) {
        Row *above = &rows->items[rows->count - 1];
        const char *rule = line + strcspn(line, "-=");
        const bool is_rule = rule < skip_signs(line) && strpbrk(rule + 1, "-=") != NULL;
        above->ruled = above->ruled || is_rule;
        reader->drawn = reader->drawn || is_rule;
        above->apart = above->apart || !is_rule;
    }
    if (strstr(line, "??")) { /* a row that is still to be worked out */
        return;
    }
    if (looks_like_working(line)) {
        *rows_add(&reader->reading.unreadable) =
            (Row){reader->line, .garbled = holds_mistyped_bits(line)};
    } else if (!commentary) {
        read_mentions(reader, line, line, is_working);
    }
}

/* "CRC = 0x5" or "R(x) = x^2 + 1", which say nothing of leading zeros. */
static bool read_stated_value(WorkingReader *reader, const char *line)
{
    const char *word = skip_signs(line);
    const char *sign = word + word_length(word);
    sign = skip_spaces(sign + (strncmp(sign, "(x)", 3) == 0 ? 3 : 0));
    const Label label = label_of(word);
    const char *value = *sign == '=' || *sign == ':' ? skip_spaces(sign + 1) : "";
    TypedValue read;
    Fault ignored = {0};
    const size_t width =
        label == LABEL_CODEWORD ? reader->sizes->dividend_bits : reader->sizes->divisor->length - 1;
    const bool stated = label >= LABEL_REMAINDER &&
                        (*value == 'x' || strncmp(value, "0x", 2) == 0) &&
                        value_read_any(strcmp(value, "x") == 0 ? "x^1" : value, 1, &read, &ignored);
    fault_free(&ignored);
    if (stated) {
        bits_fit(&read.bits, width);
        Row *row = add_row(&reader->reading.rows, reader->line, bits_clone(&read.bits));
        row->label = label;
        row->in_terms = true;
        typed_value_free(&read);
    }
    return stated;
}

/* A line such as "1011 ⊕ 1101 = 0110" holds three rows. */
static void add_rows(WorkingReader *reader, Row *row)
{
    Rows *rows = &reader->reading.rows;
    const bool joins = row->label == LABEL_CODEWORD || row->label == LABEL_DIVIDEND;
    if (row->joint != JOINT_XOR || (joins && row->field_count < MAX_ROW_FIELDS)) {
        *rows_add(rows) = *row;
        return;
    }
    for (size_t field = 0; field < row->field_count; field++) {
        const bool is_result = field + 1 == MAX_ROW_FIELDS;
        if (joins && !is_result) {
            bits_free(&row->fields[field]);
            continue;
        }
        Row *part = add_row(rows, row->line, row->fields[field]);
        part->marked = field == 1;
        part->left = field != 1;
        part->label = is_result && joins ? row->label : LABEL_NONE;
    }
}

static void read_row(WorkingReader *reader, const char *line, const char *bits, Row *row)
{
    const char *end = bits + word_length(bits);
    row->garbled = is_garbled(bits);
    if (row->garbled) {
        row->fields[row->field_count++] = bits_new(word_length(bits));
    } else {
        end = read_fields(bits, reader->sizes, row);
    }
    /* The bits go on after some sign, or after a letter that may have been meant as one. */
    const bool broken_off = (*end && !strchr(" ,;(=", *end) && is_bits(end + 1)) ||
                            (!row->garbled && *end == ' ' && isdigit((unsigned char)end[1]) &&
                             count_words(end, 3) == 0 && !strchr(end, 'x'));
    if (broken_off || (!row->garbled && holds_mistyped_bits(end))) {
        row_free(row);
        *rows_add(&reader->reading.unreadable) = (Row){reader->line, .garbled = true};
        return;
    }
    row->remark = read_remark(end);
    reader->drawn = reader->drawn || row->joint == JOINT_BRACKET;
    reader->resuming = false;
    add_rows(reader, row);
    read_mentions(reader, line, end, row->label != LABEL_QUOTIENT && row->label != LABEL_GENERATOR);
}

static bool is_sum(const char *bits, const Sizes *sizes)
{
    Row row = {0};
    if (is_bits(bits)) {
        read_fields(bits, sizes, &row);
    }
    row_free(&row);
    return row.joint == JOINT_XOR && row.field_count == MAX_ROW_FIELDS;
}

static void read_line(WorkingReader *reader, const char *line)
{
    Row row = {.line = reader->line, .resumes = reader->resuming};
    const char *bits = read_label(line, &row);
    if (row.label == LABEL_GENERATOR && strcspn(line, "|)") < (size_t)(bits - line) &&
        !strchr(line, '(')) {
        row.label = LABEL_DIVIDEND; /* G stands for a long generator before the bracket */
    }
    if (is_word(skip_signs(line), "continued")) {
        reader->resuming = true;
        return;
    }
    const bool commentary = is_commentary(reader, line);
    if (read_stated_value(reader, line)) {
        return;
    }
    if ((commentary && is_bits(line)) ||
        (is_prose(line, bits, row.label) && (commentary || !is_sum(bits, reader->sizes)))) {
        read_prose(reader, line, commentary, brings_down(line, bits));
    } else {
        read_row(reader, line, bits, &row);
    }
}

Reading working_read(const char *text, size_t size, const Sizes *sizes)
{
    WorkingReader reader = {.sizes = sizes};
    Lines lines = lines_new(text, size, sizes->divisor, MEND_BITS);
    while (lines_next(&lines)) {
        reader.line = lines.number;
        read_line(&reader, text_str(&lines.line));
    }
    text_free(&lines.line);
    return reader.reading;
}

void reading_free(Reading *reading)
{
    rows_free(&reading->rows);
    rows_free(&reading->asides);
    rows_free(&reading->unreadable);
}
