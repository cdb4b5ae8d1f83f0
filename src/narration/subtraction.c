#include "narration/subtraction.h"

#include "notation/spell.h"

static Phrase name(const Bits *bits)
{
    return spell_bits(bits, 17);
}

static void narrate_column(Text *text, const Subtraction *subtraction, size_t index)
{
    const bool a = bits_get(&subtraction->a, index);
    const bool b = bits_get(&subtraction->b, index);
    const bool lent = bits_get(&subtraction->borrows, index);
    const bool borrows =
        index > 0 ? bits_get(&subtraction->borrows, index - 1) : subtraction->negative;
    text_addf(text, "%d ⊕ %d = %d, because the bits %s. ", a, b, bits_get(&subtraction->sum, index),
              a == b ? "are the same" : "differ");
    text_addf(text, "Ordinary subtraction %s %d − %d%s",
              lent ? "has lent 1 to the right, so it faces" : "faces", a, b, lent ? " − 1" : "");
    text_addf(text, borrows ? ": it must borrow from the left, and gets %d." : ", which is %d.",
              bits_get(&subtraction->difference, index));
    text_add(text, borrows || lent ? " XOR never borrows: each column stands alone." : "");
}

static void compare(Text *text, const Subtraction *subtraction)
{
    text_addf(text, "XOR gives %s. ", name(&subtraction->sum).text);
    if (subtraction->negative) {
        text_add(text, "Ordinary subtraction still owes a borrow: its answer is below zero. XOR "
                       "has no such thing as too small, so it can always be done.");
    } else if (bits_equal(&subtraction->sum, &subtraction->difference)) {
        text_add(text, "Ordinary subtraction agrees, but only because no column had to borrow.");
    } else {
        text_addf(text, "Ordinary subtraction gives %s, because of its borrows. A CRC uses XOR.",
                  name(&subtraction->difference).text);
    }
}

void narrate_subtraction(Text *text, const Subtraction *subtraction, size_t step)
{
    const size_t columns = subtraction->a.length;
    if (step == 0) {
        text_addf(text,
                  "Subtract %s from %s in two ways, a column at a time from the right: by XOR, as "
                  "a CRC does, and with borrows, as at school.",
                  name(&subtraction->b).text, name(&subtraction->a).text);
    } else if (step <= columns) {
        narrate_column(text, subtraction, columns - step);
    } else if (step == columns + 1) {
        compare(text, subtraction);
    } else {
        text_addf(text,
                  "Add it again: %s ⊕ %s = %s, the number we began with. A bit flipped twice is "
                  "unchanged, so modulo 2, adding and subtracting are the same thing.",
                  name(&subtraction->sum).text, name(&subtraction->b).text,
                  name(&subtraction->a).text);
    }
}
