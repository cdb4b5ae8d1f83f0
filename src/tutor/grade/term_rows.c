#include "tutor/grade/term_rows.h"

#include <string.h>

#include "core/owned_bits.h"
#include "notation/polynomial.h"
#include "tutor/grade/lines.h"

/* One letter alone is x itself, except for the G that stands for a long generator. */
static bool read_part(const char *line, size_t start, size_t end, size_t most_degree, Bits *bits)
{
    Scan scan = {line, start, end};
    Fault ignored = {0};
    scan_trim(&scan);
    const bool is_g = scan.end == scan.at + 1 && scan_peek(&scan) == 'g';
    *bits = (Bits){0};
    const bool read =
        is_g || (!scan_done(&scan) && polynomial_read(scan, most_degree, "", bits, &ignored));
    fault_free(&ignored);
    return read;
}

/* The first of these signs outside brackets, or else `end`.  A bracket that is never closed counts.
 */
static size_t find_sign(const char *line, size_t start, size_t end, const char *signs)
{
    size_t depth = 0;
    for (size_t at = start; at < end; at++) {
        const bool opens = line[at] == '(' && memchr(line + at, ')', end - at);
        if (depth == 0 && !opens && strchr(signs, line[at])) {
            return at;
        }
        depth += opens;
        depth -= line[at] == ')' && depth > 0;
    }
    return end;
}

static bool read_head(const char *line, size_t start, size_t sign, size_t end, size_t most_degree,
                      Row *row)
{
    const bool divisor_first = !strchr("/:", line[sign]);
    const size_t second = sign + strspn(line + sign, ")|/:\\");
    const size_t third = find_sign(line, second, end, "(=|\\");
    row->field_count = MAX_ROW_FIELDS;
    return read_part(line, start, sign, most_degree, &row->fields[divisor_first]) &&
           read_part(line, second, third, most_degree, &row->fields[!divisor_first]) &&
           row->fields[0].length > 0 &&
           (third == end || read_part(line, third + 1, end, most_degree, &row->fields[2]));
}

/* Where a remark of a word or two starts, as in "x^2 + 1   <- remainder"; or the line's end. */
static size_t find_remark(const char *line, size_t start, Row *row)
{
    const char *word = skip_signs(line + start);
    while (*word && strspn(word, "abcdefghijklmnopqrstuvwxyz") < 3) {
        word = next_word(word);
    }
    size_t end = (size_t)(word - line);
    row->remark = *word ? label_of(is_word(word, "the") ? next_word(word) : word) : LABEL_NONE;
    while (end > start && strchr(*word ? " <=-~(>" : " ", line[end - 1])) {
        end--;
    }
    return end;
}

TermsLine read_terms_line(const char *line, size_t most_degree, Row *row)
{
    size_t start = strspn(line, " ");
    const size_t sign_size = is_word(line + start, "xor") ? 3 : strspn(line + start, "^+-");
    row->marked = sign_size > 0;
    start += sign_size;
    const char *first = skip_signs(line + start);
    const size_t words = count_words(line, 3);
    if (!*first || words > 3 || strspn(first, "abcdefghijklmnopqrstuvwxyz") > 1) {
        return TERMS_PROSE;
    }
    const size_t end = find_remark(line, start, row);
    const size_t sign = find_sign(line, start, end, ")|/:\\");
    row->field_count = 1;
    if (sign < end ? read_head(line, start, sign, end, most_degree, row)
                   : read_part(line, start, end, most_degree, &row->fields[0]) &&
                         row->fields[0].length > 0) {
        return sign < end ? TERMS_HEAD : TERMS_ROW;
    }
    const bool names_something =
        strstr(line, "(x)") || (first[1] == ' ' && *skip_spaces(first + 1) == '=');
    return words > 0 || names_something || strchr(line, '?') ? TERMS_PROSE : TERMS_UNREADABLE;
}
