/*
 * People add the words in pairs or all at once, and bring each carry round at once or at the end.
 * With short words a row may also be two things at once, such as both the next word and the sum. So
 * this keeps every way in which the rows so far can be right, and blames the row that leaves none.
 */
#include "tutor/grade/sum.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "core/checksum.h"
#include "core/owned_bits.h"
#include "tutor/grade/sum_rows.h"
#include "tutor/mistaken.h"

enum {
    MOST_WAYS = 64
};

typedef struct {
    size_t taken;      /* words */
    uint64_t sum;      /* as last written, with the words since */
    uint64_t saved;    /* carries that were left out of it, and are still to be added */
    size_t saved_line; /* where the first of those was left out */
    bool done;
    bool carrying; /* the last row added a carry, so the next sum must hold it */
} SumWay;

typedef struct {
    const Bits *data;
    unsigned width;
    bool received;
    size_t word_count;
    uint16_t sum;
    SumWay ways[MOST_WAYS];
    size_t way_count;
    SumWay next[MOST_WAYS];
    size_t next_count;
} SumJudge;

static uint64_t low_part(const SumJudge *judge, uint64_t sum)
{
    return sum & ((UINT64_C(1) << judge->width) - 1);
}

static uint64_t brought_round(const SumJudge *judge, uint64_t sum)
{
    return low_part(judge, sum) + (sum >> judge->width);
}

static uint64_t finished(const SumJudge *judge, uint64_t sum)
{
    while (sum >> judge->width != 0) {
        sum = brought_round(judge, sum);
    }
    return sum;
}

static uint16_t word_at(const SumJudge *judge, size_t index)
{
    return checksum_word(judge->data, judge->width, index);
}

static void keep_if(SumJudge *judge, bool fits, SumWay way)
{
    for (size_t i = 0; fits && i < judge->next_count; i++) {
        const SumWay *kept = &judge->next[i];
        fits = kept->taken != way.taken || kept->sum != way.sum || kept->saved != way.saved ||
               kept->done != way.done || kept->carrying != way.carrying;
    }
    if (fits && judge->next_count < MOST_WAYS) {
        judge->next[judge->next_count++] = way;
    }
}

static void keep_sum_if(SumJudge *judge, bool fits, SumWay way, uint64_t sum, uint64_t saved)
{
    const bool ends =
        judge->received && way.taken == judge->word_count && saved == 0 && sum == judge->sum;
    keep_if(judge, fits, (SumWay){way.taken, sum, saved, saved > 0 ? way.saved_line : 0, ends});
}

static void try_as_sum(SumJudge *judge, SumWay way, const SumNumber *number)
{
    const uint64_t value = number->value;
    const uint64_t carries = way.sum >> judge->width;
    way.saved_line = way.saved > 0 ? way.saved_line : number->line;
    keep_sum_if(judge, value == way.sum && !way.carrying, way, value, way.saved);
    keep_sum_if(judge, value == low_part(judge, way.sum) && !way.carrying, way, value,
                way.saved + carries);
    keep_sum_if(judge, value == brought_round(judge, way.sum), way, value, way.saved);
    keep_sum_if(judge, value == brought_round(judge, way.sum) + way.saved, way, value, 0);
    keep_sum_if(judge, value == finished(judge, way.sum + way.saved), way, value, 0);
}

static bool is_a_word(const SumJudge *judge, uint64_t value)
{
    size_t index = 0;
    while (index < judge->word_count && word_at(judge, index) != value) {
        index++;
    }
    return index < judge->word_count;
}

static void try_number(SumJudge *judge, SumWay way, const SumNumber *number)
{
    const uint64_t value = number->value;
    const uint64_t carries = way.saved + (way.sum >> judge->width);
    const uint16_t checksum = checksum_complement(judge->width, judge->sum);
    if (way.done) { /* what follows may restate anything, or be the receiver's check */
        const bool is_check = value == 0 || value == low_part(judge, UINT64_MAX);
        const bool may_follow =
            value == checksum || (number->role != SUM_CHECKSUM &&
                                  (is_check || value == judge->sum || is_a_word(judge, value)));
        keep_if(judge,
                judge->received && number->role == SUM_TOTAL ? value == judge->sum : may_follow,
                way);
        return;
    }
    if (number->role == SUM_ANY || number->role == SUM_ADDED || number->role == SUM_WORD) {
        keep_if(judge,
                way.taken < judge->word_count &&
                    value == word_at(judge, MIN(way.taken, judge->word_count - 1)),
                (SumWay){way.taken + 1, way.sum + value, way.saved, way.saved_line});
        keep_if(judge,
                number->role != SUM_ADDED && way.taken == judge->word_count &&
                    value == word_at(judge, 0),
                (SumWay){1, value});
    }
    if (number->role == SUM_ANY || number->role == SUM_ADDED || number->role == SUM_CARRY) {
        SumWay carried = way;
        carried.carrying = number->role != SUM_ANY;
        keep_if(judge, value > 0 && (value == carries || value == way.sum >> judge->width),
                carried);
    }
    if ((number->role == SUM_ANY || number->role == SUM_TOTAL) && way.taken > 0) {
        try_as_sum(judge, way, number);
    }
    keep_if(judge,
            (number->role == SUM_CHECKSUM ||
             (number->role == SUM_ANY && way.taken == judge->word_count)) &&
                value == checksum,
            (SumWay){.done = true});
}

/* For a working that leaves the words out, and gives only each sum, or only the last. */
static void try_with_unwritten_words(SumJudge *judge, SumWay way, const SumNumber *number)
{
    for (size_t added = 1; !way.done && way.taken < judge->word_count; added++) {
        way.sum += word_at(judge, way.taken++);
        if (added <= 2 || way.taken == judge->word_count) {
            try_number(judge, way, number);
        }
    }
}

static bool take_number(SumJudge *judge, const SumNumber *number, bool words_are_written)
{
    judge->next_count = 0;
    for (size_t i = 0; i < judge->way_count; i++) {
        try_number(judge, judge->ways[i], number);
    }
    for (size_t i = 0; !words_are_written && number->role != SUM_WORD && i < judge->way_count;
         i++) {
        try_with_unwritten_words(judge, judge->ways[i], number);
    }
    if (judge->next_count > 0) {
        memcpy(judge->ways, judge->next, sizeof judge->ways);
        judge->way_count = judge->next_count;
    }
    return judge->next_count > 0;
}

static const SumWay *furthest_way(const SumJudge *judge)
{
    const SumWay *best = judge->ways;
    for (const SumWay *way = best + 1; way < judge->ways + judge->way_count; way++) {
        best = way->done > best->done || (way->done == best->done && way->taken > best->taken)
                   ? way
                   : best;
    }
    return best;
}

static Bits bits_of_sum(const SumJudge *judge, uint64_t value)
{
    return bits_from_reg(reg_from(value), MAX(judge->width, reg_length(reg_from(value))));
}

static void blame(const SumJudge *judge, const SumNumber *number, bool after_word, Grade *grade)
{
    const SumWay *way = furthest_way(judge);
    const bool all_taken = way->taken == judge->word_count;
    const bool is_last = number->role == SUM_CHECKSUM || way->done ||
                         (all_taken && !after_word && way->sum >> judge->width == 0);
    const bool is_word = !is_last && !all_taken &&
                         (number->role == SUM_WORD || number->role == SUM_ADDED || way->taken < 2);
    uint64_t expected =
        number->value >> judge->width != 0 ? way->sum : finished(judge, way->sum + way->saved);
    expected = is_word ? word_at(judge, way->taken) : expected;
    expected = is_last ? checksum_complement(judge->width, judge->sum) : expected;
    Mistake mistake = is_last ? MISTAKE_COMPLEMENT : MISTAKE_ADDITION;
    static const Mistake guesses[] = {MISTAKE_UNFLIPPED, MISTAKE_DROPPED_CARRY, MISTAKE_XOR_SUM};
    for (size_t i = COUNT_OF(guesses); is_last && i-- > 0;) {
        mistake = number->value == mistaken_checksum(guesses[i], judge->data, judge->width)
                      ? guesses[i]
                      : mistake;
    }
    grade->guessed = mistake != MISTAKE_COMPLEMENT && mistake != MISTAKE_ADDITION;
    if (is_last && way->saved > 0) {
        grade->guessed = false;
        grade_mark(grade, MISTAKE_DROPPED_CARRY, way->saved_line, NULL, (Bits){0});
        return;
    }
    Bits written = bits_of_sum(judge, number->value);
    grade_mark(grade, way->taken == 0 && is_last && !grade->guessed ? MISTAKE_ANSWER : mistake,
               number->line, &written, bits_of_sum(judge, expected));
    bits_free(&written);
}

static WorkingState judge_numbers(SumJudge *judge, const SumNumbers *numbers, Grade *grade)
{
    const bool words_are_written = numbers->items[0].value == word_at(judge, 0) ||
                                   numbers->items[0].role == SUM_WORD ||
                                   (numbers->count > 1 && judge->word_count > 1 &&
                                    numbers->items[1].value == word_at(judge, 1));
    bool after_word = false;
    for (const SumNumber *number = numbers->items; number < numbers->items + numbers->count;
         number++) {
        const size_t taken = furthest_way(judge)->taken;
        if (number->role == SUM_UNREADABLE || !take_number(judge, number, words_are_written)) {
            /* The words may be added in any order, but only their own order can be followed. */
            const bool reordered = number->role <= SUM_ADDED && taken < judge->word_count &&
                                   is_a_word(judge, number->value) && numbers->has_every_word;
            if (number->role == SUM_UNREADABLE || reordered) {
                grade->line = number->line;
                return WORKING_UNREADABLE;
            }
            blame(judge, number, after_word, grade);
            return WORKING_JUDGED;
        }
        after_word = furthest_way(judge)->taken > taken;
    }
    const SumWay *way = furthest_way(judge);
    if (!way->done) {
        const bool unsummed = after_word || way->saved > 0 || way->sum != judge->sum;
        const uint64_t last = unsummed ? judge->sum : checksum_complement(judge->width, judge->sum);
        grade_mark(
            grade, MISTAKE_UNFINISHED, numbers->items[numbers->count - 1].line, NULL,
            bits_of_sum(judge, way->taken < judge->word_count ? word_at(judge, way->taken) : last));
    }
    return WORKING_JUDGED;
}

WorkingState grade_sum(const Bits *data, unsigned width, bool received, const char *text,
                       size_t size, Grade *grade)
{
    SumJudge judge = {
        data,          width, received, checksum_word_count(data, width), checksum_sum(data, width),
        .way_count = 1};
    SumNumbers numbers = read_sum_numbers(text, size, data, width);
    *grade = (Grade){.kind = WRITTEN_AS_SUM};
    const WorkingState state = numbers.count > 0 && judge.word_count > 0
                                   ? judge_numbers(&judge, &numbers, grade)
                                   : WORKING_EMPTY;
    free(numbers.items);
    return state;
}
