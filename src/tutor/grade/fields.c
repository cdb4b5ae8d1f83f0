#include "tutor/grade/fields.h"

#include <string.h>

#include "core/owned_bits.h"
#include "tutor/grade/lines.h"

/* In "1101   1 times the generator", the lone digit after the wide gap is part of the remark. */
static bool starts_remark(const char *at, size_t gap, size_t group_before)
{
    if (gap < 2 || group_before < 2) {
        return false;
    }
    const char *next = at + word_length(at);
    const bool lone = next == at + 1;
    return lone && *skip_signs(next) != '\0' && !is_bits(next + strspn(next, " "));
}

const char *read_field(const char *at, Bits *field)
{
    Text digits = {0};
    for (size_t gap = 0, group = 0; is_bits(at + gap) && !starts_remark(at + gap, gap, group);) {
        group = word_length(at + gap);
        text_add_bytes(&digits, at + gap, group);
        at += gap + group;
        gap = strspn(at, " ");
    }
    *field = bits_from_digits(text_str(&digits));
    text_free(&digits);
    return at;
}

/* Whether `tail` goes on from `field`, as the zeros do in 10110|000 and 10110 (000). */
static bool continues(const Bits *field, const Bits *tail, bool tight, bool more,
                      const Sizes *sizes)
{
    const size_t total = field->length + tail->length;
    const bool zeros = bits_next_one(tail, 0) == BITS_NONE;
    if ((more && bits_equal(field, sizes->divisor)) || tail->length >= sizes->dividend_bits) {
        return false;
    }
    const bool crc_sized = tail->length + 1 == sizes->divisor->length;
    return (crc_sized && total == sizes->dividend_bits) ||
           (tight && total <= sizes->dividend_bits) ||
           (zeros && field->length == sizes->data_bits && (tight || tail->length > 1));
}

/* Reads a number with its tail, if a sign sets that apart.  Returns where it ends. */
static const char *read_number(const char *at, bool is_first, const Sizes *sizes, Bits *field)
{
    at = read_field(at, field);
    const char *sign = skip_spaces(at);
    const char *start = *sign ? skip_spaces(sign + 1) : sign;
    const bool tight = sign == at && start == sign + 1;
    if (!is_bits(start) || !strchr(tight ? "|([{.,':-" : "|([{", *sign)) {
        return at;
    }
    Bits tail;
    const char *end = read_field(start, &tail);
    const bool bracketed = strchr("([{", *sign);
    const char *after = skip_spaces(end);
    const bool closed = !bracketed || (*after && strchr(")]}", *after));
    const bool more = is_first && *sign == '|' && *after && strchr("|([{", *after);
    if (closed && *after != '=' && continues(field, &tail, tight, more, sizes)) {
        const Bits whole = bits_join(field, &tail);
        bits_free(field);
        *field = whole;
        at = bracketed ? after + 1 : end;
    }
    bits_free(&tail);
    return at;
}

/* The length of the sign that makes this joint, or 0 if it is not there. */
static size_t sign_length(const char *sign, Joint joint)
{
    if (joint == JOINT_BRACKET) {
        return strspn(sign, ")|\\") > 0 ? strspn(sign, ")|\\-") : 0;
    }
    if (joint == JOINT_DIVIDE) {
        return *sign == '/' || *sign == ':';
    }
    if (is_word(sign, "xor") || strncmp(sign, "(+)", 3) == 0) {
        return 3;
    }
    return *sign == '^' || *sign == '+' || *sign == '-';
}

const char *read_fields(const char *at, const Sizes *sizes, Row *row)
{
    at = read_number(at, true, sizes, &row->fields[row->field_count++]);
    const char *sign = skip_spaces(at);
    for (Joint joint = JOINT_BRACKET; joint <= JOINT_XOR && row->joint == JOINT_NONE; joint++) {
        const char *next = skip_spaces(sign + sign_length(sign, joint));
        if (next > sign && is_bits(next)) {
            row->joint = joint;
            at = read_number(next, false, sizes, &row->fields[row->field_count++]);
        }
    }
    sign = skip_spaces(at);
    const char *third = skip_spaces(sign + strspn(sign, row->joint == JOINT_XOR ? "=->" : "=(|\\"));
    if (row->joint != JOINT_NONE && third > sign && is_bits(third)) {
        at = read_field(third, &row->fields[row->field_count++]);
    }
    return at;
}
