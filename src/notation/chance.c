#include "notation/chance.h"

#include <math.h>
#include <string.h>

#include "base/scan.h"
#include "core/owned_bits.h"

enum {
    MOST_EXPONENT = 300
};

typedef struct {
    double value;
    double doubt; /* by how much of the value it may have been rounded */
} Quantity;

/* Digits with a point or a comma before the fraction.  One digit alone counts as 5% in doubt. */
static bool take_decimal(Scan *scan, Quantity *quantity)
{
    uint64_t whole = 0;
    const bool is_fraction = scan_peek(scan) == '0' || scan_peek(scan) == '.';
    const bool has_whole =
        is_fraction ? scan_take_number(scan, &whole) : scan_take_grouped(scan, &whole);
    *quantity = (Quantity){(double)whole};
    Scan ahead = *scan;
    if (!scan_take_any(&ahead, U".,") || digit_value(scan_peek(&ahead)) > 9) {
        return has_whole;
    }
    double unit = 1;
    for (*scan = ahead; digit_value(scan_peek(scan)) <= 9;) {
        unit /= 10;
        quantity->value += unit * digit_value(scan_next(scan));
    }
    quantity->doubt = quantity->value > 0 ? fmin(unit / quantity->value, 0.05) : 0;
    return true;
}

static bool take_raised(Scan *scan, uint64_t *number)
{
    const size_t start = scan->at;
    for (*number = 0; is_one_of(scan_peek(scan), RAISED_DIGITS) && *number <= MOST_EXPONENT;) {
        const uint32_t glyph = scan_next(scan);
        unsigned digit = 0;
        while (RAISED_DIGITS[digit] != glyph) {
            digit++;
        }
        *number = *number * 10 + digit;
    }
    return scan->at > start;
}

/* "-7", "(-7)" or "⁻⁷". */
static bool take_exponent(Scan *scan, double *exponent)
{
    uint64_t number = 0;
    const bool bracketed = scan_take_any(scan, U"({");
    const bool negative = scan_take_any(scan, DASHES U"⁻");
    const bool read = take_raised(scan, &number) || scan_take_number(scan, &number);
    *exponent = negative ? -(double)number : (double)number;
    return read && number <= MOST_EXPONENT && (!bracketed || scan_take_any(scan, U")}"));
}

static bool take_quantity(Scan *scan, Quantity *quantity)
{
    scan_skip_spaces(scan);
    *quantity = (Quantity){0.5};
    if (scan_take(scan, "one")) {
        quantity->value = 1;
    } else if (!scan_take(scan, "(1/2)") && !take_decimal(scan, quantity)) {
        return false;
    }
    double exponent = 1;
    bool read = true;
    if (scan_take(scan, "e")) {
        read = take_exponent(scan, &exponent);
        quantity->value *= pow(10, exponent);
    } else if (scan_take(scan, "^") || scan_take(scan, "**") ||
               is_one_of(scan_peek(scan), RAISED_DIGITS U"⁻")) {
        read = take_exponent(scan, &exponent);
        quantity->value = pow(quantity->value, exponent);
    }
    scan_skip_spaces(scan);
    return read;
}

static bool take_chance(Scan *scan, Quantity *chance)
{
    if (scan_take(scan, "none") || scan_take(scan, "never") || scan_take(scan, "zero")) {
        *chance = (Quantity){0};
        return true;
    }
    Quantity divisor = {1};
    bool read = take_quantity(scan, chance);
    if (scan_take(scan, "in") || scan_take(scan, "out of") || scan_take(scan, "/")) {
        read = read && take_quantity(scan, &divisor);
    } else if (scan_take(scan, "%") || scan_take(scan, "percent") || scan_take(scan, "per cent")) {
        divisor.value = 100;
        chance->doubt = chance->doubt > 0 ? chance->doubt : 0.05;
    }
    read = read && divisor.value > 0 && isfinite(divisor.value);
    chance->value /= read ? divisor.value : 1;
    return read && chance->value <= 1;
}

Bits chance_read(const char *typed)
{
    Scan scan = {typed, 0, strlen(typed)};
    scan_trim(&scan);
    scan_take_last(&scan, ".");
    while (scan_take(&scan, "about") || scan_take_any(&scan, U"≈~= Pp")) {
    }
    Quantity chance;
    if (!take_chance(&scan, &chance) || !scan_done(&scan)) {
        return (Bits){0};
    }
    if (chance.value == 0 || chance.value > 0.75) {
        return bits_from_reg(reg_from(chance.value > 0), 1);
    }
    int exponent = 0;
    const double mantissa = frexp(chance.value, &exponent); /* from ½ up to 1 */
    const int power = (mantissa < 0.75) - exponent;
    if (fabs(ldexp(chance.value, power) - 1) > chance.doubt + 1e-9) {
        return bits_from_reg(reg_from(3), 2);
    }
    Bits number = bits_new((size_t)power + 1);
    bits_set(&number, 0, true);
    return number;
}
