#include "tutor/grade/lines.h"

#include <ctype.h>
#include <string.h>

#include "base/array.h"
#include "base/utf8.h"
#include "notation/spell.h"

enum {
    FIELD_MARGIN = 11,
    FULL_FIELD = 72, /* somewhat under 80, since signs change their length as they are made plain */
};

static const char letters_and_digits[] = "abcdefghijklmnopqrstuvwxyz0123456789";

const char *skip_signs(const char *at)
{
    return at + strcspn(at, letters_and_digits);
}

const char *skip_spaces(const char *at)
{
    return at + strspn(at, " ");
}

size_t word_length(const char *at)
{
    return strspn(at, letters_and_digits);
}

bool is_bits(const char *at)
{
    const size_t length = strspn(at, "01");
    return length > 0 && !isalnum((unsigned char)at[length]);
}

bool is_word(const char *at, const char *words)
{
    const size_t length = word_length(at);
    for (; *words; words = skip_spaces(words + word_length(words))) {
        if (word_length(words) == length && strncmp(at, words, length) == 0) {
            return true;
        }
    }
    return false;
}

const char *next_word(const char *at)
{
    return skip_signs(at + word_length(at));
}

size_t count_words(const char *line, size_t shortest)
{
    size_t count = 0;
    for (const char *at = skip_signs(line); *at; at = next_word(at)) {
        count += strspn(at, "abcdefghijklmnopqrstuvwxyz") >= shortest && !is_word(at, "xor");
    }
    return count;
}

bool holds_word_of(const char *line, const char *words)
{
    const char *at = skip_signs(line);
    while (*at && !is_word(at, words)) {
        at = next_word(at);
    }
    return *at != '\0';
}

static const char *plain_sign(uint32_t code_point)
{
    static const struct {
        const uint32_t *glyphs;
        const char *plain;
    } signs[] = {
        {U"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u0305\u0332", ""},
        {U"─━═╌−–—‑‾¯_", "-"},
        {U"│┃║⟌√）", "|"},
        {U"⊕⨁⊻", "^"},
        {U"÷", "/"},
        {U"→⇒⟶➔", "=>"},
        {U"×✗✕", "x"},
        {U"’′", "'"},
        {U"…", "..."},
        {U"０", "0"},
        {U"１", "1"},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (is_one_of(code_point, signs[i].glyphs)) {
            return signs[i].plain;
        }
    }
    /* An old Windows encoding's no-break space is not UTF-8. */
    if (is_space(code_point) || code_point == UTF8_INVALID) {
        return " ";
    }
    const bool letter = code_point >= 0xC0 && code_point < 0x2000;
    return letter || (code_point >= 0x3040 && code_point < 0xD800) ? "z" : "~";
}

static void add_plain(Text *line, uint32_t code_point, uint32_t previous)
{
    size_t digit = 0;
    while (RAISED_DIGITS[digit] && RAISED_DIGITS[digit] != code_point) {
        digit++;
    }
    if (digit < 10) {
        text_addf(line, "%s%zu", is_one_of(previous, RAISED_DIGITS) ? "" : "^", digit);
    } else if (code_point >= 0x335 && code_point <= 0x338 && line->length > 0) {
        line->chars[line->length - 1] = 'x'; /* a stroke through the character before */
    } else if (code_point >= ' ' && code_point < 0x7F && code_point != '_') {
        text_add_char(line, (char)lower_case(code_point));
    } else {
        text_add(line, plain_sign(code_point));
    }
}

static void take_plain_line(Scan *scan, Text *line)
{
    text_cut(line, 0);
    text_add_char(line, ' '); /* so that there is something to write into */
    text_cut(line, 0);
    for (uint32_t previous = 0; !scan_done(scan);) {
        const uint32_t code_point = scan_next(scan);
        if (code_point == '\n' || code_point == '\r') {
            scan_take(scan, code_point == '\r' ? "\n" : "");
            return;
        }
        add_plain(line, code_point, previous);
        previous = code_point;
    }
}

/* The number that a line starts with, as in "3.", "(3)", "#3" or "Step 3:". */
typedef struct {
    uint64_t value;
    Phrase digits;
    bool named;      /* by a word such as Step */
    bool punctuated; /* a sign sets it apart, and not just a space */
    size_t end;
} LineNumber;

static bool find_number(const char *line, LineNumber *number)
{
    const char *at = skip_spaces(line);
    const bool named = strncmp(at, "step", 4) == 0 || is_word(at, "row line round iteration");
    at = named ? skip_spaces(at + strspn(at, "abcdefghijklmnopqrstuvwxyz")) : at;
    const bool bracketed = *at == '(' || *at == '[';
    const bool hashed = *at == '#';
    Scan scan = {line, (size_t)(at - line) + (bracketed || hashed), strlen(line)};
    const size_t start = scan.at;
    const size_t digits = scan_take_digits(&scan, 10, 5, &number->value);
    number->digits = phrase("%.*s", (int)digits, line + start);
    number->named = named || hashed;
    number->punctuated = scan_take_any(&scan, bracketed ? U")]" : U".):");
    number->end = scan.at;
    const bool apart = scan_done(&scan) || scan_peek(&scan) == ' ';
    return digits > 0 && (line[start] != '0' || digits == 1) &&
           (apart || (number->punctuated && (named || number->value % 10 > 1)));
}

/* 1, 10 and 11 are bits too, so it takes more to make them a line's number. */
static bool is_line_number(const Lines *lines, const LineNumber *number)
{
    const char *digits = number->digits.text;
    const char *rest = lines->line.chars + number->end;
    if (number->named || (lines->counts && number->value == lines->count + 1)) {
        return true;
    }
    if (!is_bits(digits)) {
        return strlen(digits) <= 2 && (number->punctuated || lines->counts);
    }
    return number->punctuated && strlen(digits) <= 2 && strpbrk(rest, "01") &&
           (rest[-1] == '.' || strcmp(digits, lines->divisor.text) != 0);
}

static bool has_plain_numbers(Scan scan)
{
    Text line = {0};
    uint64_t latest = 0;
    while (!scan_done(&scan) && latest < 3) {
        LineNumber number;
        take_plain_line(&scan, &line);
        if (find_number(line.chars, &number) && number.value == MAX(latest, 1) + 1) {
            latest = number.value;
        }
    }
    text_free(&line);
    return latest == 3;
}

/* x1100 is a row whose first bit has cancelled, and 0b1100 and 1100b are plain bits. */
static void mend_words(char *line)
{
    const bool has_terms = strchr(skip_signs(line), '+') || strstr(line, "x^");
    for (char *at = line + strcspn(line, letters_and_digits); *at;
         at += strcspn(at, letters_and_digits)) {
        const size_t length = word_length(at);
        const size_t crosses = strspn(at, "x");
        const bool leads = at == skip_signs(line) || strspn(line, " 0") == (size_t)(at - line);
        if (crosses > 0 && !has_terms && crosses + strspn(at + crosses, "01") == length &&
            (length > 1 || (leads && strspn(skip_spaces(at + 1), "x01") > 0))) {
            memset(at, '0', crosses);
        } else if (length > 2 && strncmp(at, "0b", 2) == 0 && is_bits(at + 2)) {
            memset(at, ' ', 2);
        } else if (length > 2 && at[length - 1] == 'b' && strspn(at, "01") == length - 1) {
            at[length - 1] = ' ';
        }
        at += length;
    }
}

Lines lines_new(const char *text, size_t size, const Bits *divisor, Mending mending)
{
    const Scan scan = {text, 0, size};
    return (Lines){scan, mending, spell_bits(divisor, 8), has_plain_numbers(scan)};
}

/* The program's own "Codeword   …" goes on under its value when the next word would not fit. */
static bool is_wrapped_field(const Text *line, const Scan *rest)
{
    const char *label = text_str(line);
    const size_t label_length = strspn(label, "abcdefghijklmnopqrstuvwxyz");
    const char *next = rest->text + rest->at;
    if (label_length == 0 || label_length + strspn(label + label_length, " ") != FIELD_MARGIN ||
        rest->end - rest->at <= FIELD_MARGIN || strspn(next, " ") != FIELD_MARGIN) {
        return false;
    }
    return line->length + 1 + strcspn(next + FIELD_MARGIN, " \r\n") > FULL_FIELD;
}

static void join_wrapped_field(Lines *lines)
{
    Text more = {0};
    for (bool wrapped = is_wrapped_field(&lines->line, &lines->rest); wrapped;) {
        take_plain_line(&lines->rest, &more);
        const char *words = skip_spaces(text_str(&more));
        const bool splits_bits =
            is_bits(words) && isdigit((unsigned char)lines->line.chars[lines->line.length - 1]);
        text_addf(&lines->line, "%s%s", splits_bits ? "" : " ", words);
        lines->joined++;
        more.chars[0] = 'a'; /* as if it had a label too */
        wrapped = is_wrapped_field(&more, &lines->rest);
    }
    text_free(&more);
}

bool lines_next(Lines *lines)
{
    if (scan_done(&lines->rest)) {
        return false;
    }
    take_plain_line(&lines->rest, &lines->line);
    lines->number += 1 + lines->joined;
    lines->joined = 0;
    join_wrapped_field(lines);
    LineNumber number;
    if (lines->mending >= MEND_NUMBERING && find_number(lines->line.chars, &number) &&
        is_line_number(lines, &number)) {
        memset(lines->line.chars, ' ', number.end);
        lines->count = number.value;
    }
    if (lines->mending == MEND_BITS) {
        mend_words(lines->line.chars);
    }
    return true;
}
