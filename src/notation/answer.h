/* The one reader of answers: it takes typed text apart into numbers and the words between them. */
#pragma once

#include "base/scan.h"
#include "notation/data.h"

typedef enum {
    VALUE_WRITTEN, /* as the author wrote it; its use decides how it is read */
    VALUE_BITS,
    VALUE_HEX,
    VALUE_POLYNOMIAL,
    VALUE_NUMBER,
} ValueKind;

/* What a question expects, which decides how digits without 0x or 0b are read. */
typedef struct {
    ValueKind kind;
    bool is_word;    /* of a checksum, so that even 11 may be hex or decimal */
    bool is_list;    /* several values.  Unless they are whole numbers, they are read as one */
    bool says_words; /* words are part of it, so none of them is a number */
    bool low_first;  /* bits are typed from the lowest power */
    bool is_chance;  /* it is read as the N of "1 in N": see notation/chance.h */
} AnswerForm;

typedef struct {
    Bits bits; /* with leading zeros as typed, if it was typed in bits */
    ValueKind spelling;
    Scan place;
} TypedNumber;

enum {
    MOST_TYPED_NUMBERS = 4
};

typedef struct {
    TypedNumber numbers[MOST_TYPED_NUMBERS];
    size_t count;
    Text words; /* in lower case, each with a space on both sides */
} Answer;

/*
 * Digits that have several readings get the one that is `right`, or else the likeliest.  On failure
 * the fault may say why.  Either way the caller frees the answer, which refers to `typed`.
 */
bool answer_read(const char *typed, AnswerForm form, const Bits *right, Answer *answer,
                 Fault *fault);

/* Whether it holds one of these words: "yes|y". */
bool answer_says(const Answer *answer, const char *words);

/* Leading zeros count only if the number was typed in bits. */
bool typed_number_is(const TypedNumber *number, const Bits *bits);

void answer_free(Answer *answer);

#define NUMBER_WORDS "zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve"

static inline ValueKind spelling_of(const Data *data)
{
    const ValueKind otherwise = data->kind == DATA_HEX ? VALUE_HEX : VALUE_BITS;
    return data->kind == DATA_POLYNOMIAL ? VALUE_POLYNOMIAL : otherwise;
}
