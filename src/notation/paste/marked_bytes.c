/* Hex bytes that each carry a mark, as serial monitors, data sheets and assemblers write them. */
#include <string.h>

#include "base/array.h"
#include "notation/paste/paste.h"

typedef struct {
    const char *before;
    const char *after;
    const uint32_t *between; /* one of these, or spaces */
    bool says_hex;           /* so an item need not be two digits, and one item is enough */
} Marks;

static const Marks styles[] = {
    {"", "", U"."},         {"[", "]", U","},       {"<", ">", U","},        {"(", ")", U","},
    {"", "h", U",;", true}, {"$", "", U",;", true}, {"&H", "", U",;", true},
};

enum {
    MOST_ITEM_DIGITS = 16
};

/* An assembler needs a 0 before a number that starts with a letter: 0FFh is one byte. */
static size_t item_bytes(size_t digits, uint64_t value, const Marks *marks)
{
    const bool padded = *marks->after == 'h' && digits % 2 == 1 && digits > 1 &&
                        value >> (4 * (digits - 2)) >= 0xA && value >> (4 * (digits - 1)) == 0;
    return (digits + !padded) / 2;
}

static bool take_item(Scan *scan, const Marks *marks, Text *bytes)
{
    uint64_t value = 0;
    if (!scan_take(scan, marks->before)) {
        return false;
    }
    const size_t digits = scan_take_digits(scan, 16, MOST_ITEM_DIGITS, &value);
    if (digits == 0 || (digits != 2 && !marks->says_hex) || !scan_take(scan, marks->after)) {
        return false;
    }
    for (size_t left = item_bytes(digits, value, marks); left > 0; left--) {
        text_add_char(bytes, (char)(value >> (8 * (left - 1))));
    }
    return true;
}

/* Returns the number of items, or 0 if the text is not all in this style. */
static size_t read_items(Scan scan, const Marks *marks, Text *bytes)
{
    const bool bare = !*marks->before && !*marks->after;
    size_t count = 0;
    text_cut(bytes, 0);
    for (; !scan_done(&scan); count++) {
        if (!take_item(&scan, marks, bytes)) {
            return 0;
        }
        scan_skip_spaces(&scan);
        if (!scan_take_any(&scan, marks->between) && bare && !scan_done(&scan)) {
            return 0;
        }
        scan_skip_spaces(&scan);
    }
    return count;
}

/* Node.js prints only the first 50 bytes of a longer buffer. */
static PasteResult read_buffer(Scan scan, Paste *paste)
{
    uint64_t value = 0;
    for (scan_skip_spaces(&scan); !scan_done(&scan); scan_skip_spaces(&scan)) {
        const size_t place = scan.at;
        if (scan_take_digits(&scan, 16, 3, &value) != 2) {
            return paste_result(fault_at(paste->fault, place,
                                         scan_peek(&scan) == '.'
                                             ? "Some of the buffer's bytes were left out here. "
                                               "Print them all with buffer.toString('hex')."
                                             : "A buffer's bytes have two hex digits each."));
        }
        text_add_char(&paste->bytes, (char)value);
    }
    return PASTE_READ;
}

/* "each" is a word and not the number 0xEAC, and $1011 is probably bits that lost a dollar sign. */
static bool is_convincing(Scan scan, const Marks *marks, size_t items, size_t size)
{
    if (items > 1) {
        const size_t each = 2 + strlen(marks->before) + strlen(marks->after);
        return scan_holds_digit(scan) || (items == size && scan.end - scan.at >= each * items);
    }
    const bool like_bits = *marks->before == '$' && size > 1 && !scan_holds(scan, ABOVE_ONE);
    return items == 1 && marks->says_hex && scan_holds_digit(scan) && !like_bits;
}

PasteResult paste_marked_bytes(Scan scan, Paste *paste)
{
    Scan inside = scan;
    PasteResult result = PASTE_OTHER;
    if (scan_take(&inside, "<Buffer ") && scan_take_last(&inside, ">")) {
        result = read_buffer(inside, paste);
    }
    for (size_t i = 0; i < COUNT_OF(styles) && result == PASTE_OTHER; i++) {
        const size_t items = read_items(scan, &styles[i], &paste->bytes);
        result = is_convincing(scan, &styles[i], items, paste->bytes.length) ? PASTE_READ : result;
    }
    if (result == PASTE_READ && !scan_holds_digit(scan)) {
        text_add(&paste->note, "This was read as hex bytes. If it is text, put text: in front.");
    }
    return result;
}
