/* Strings with backslash escapes, as Python prints bytes. */
#include <string.h>

#include "base/utf8.h"
#include "notation/paste/paste.h"

static bool take_escape(Scan *scan, Text *bytes, Fault *fault)
{
    static const char letters[] = "nrtabfv\\'\"";
    static const char meanings[] = "\n\r\t\a\b\f\v\\'\"";
    const size_t place = scan->at - 1;
    uint64_t value = 0;
    if (scan_take(scan, "x")) {
        if (scan_take_digits(scan, 16, 2, &value) == 0) {
            return fault_at(fault, place, "After \\x come two hex digits.");
        }
    } else if (scan_take_digits(scan, 8, 3, &value) == 0) {
        const uint32_t next = scan_next(scan);
        const char *letter = next > 0 && next < 0x80 ? strchr(letters, (int)next) : NULL;
        value = letter ? (uint8_t)meanings[letter - letters] : UINT64_MAX;
    }
    text_add_char(bytes, (char)value);
    return value <= UINT8_MAX ||
           fault_at(fault, place, "This escape stands for no byte. A backslash itself is \\\\.");
}

bool unescape(Scan *scan, const uint32_t *closer, Text *bytes, Fault *fault)
{
    while (!scan_done(scan) && !is_one_of(scan_peek(scan), closer)) {
        const size_t start = scan->at;
        const uint32_t next = scan_next(scan);
        if (next == UTF8_INVALID || next == '\n' || next == '\r') {
            return fault_at(fault, start, "Write this byte as an escape, such as \\x0a.");
        }
        if (next != '\\') {
            text_add_bytes(bytes, scan->text + start, scan->at - start);
        } else if (!take_escape(scan, bytes, fault)) {
            return false;
        }
    }
    return true;
}

/* Moves past the next \x that two hex digits follow, and past those digits. */
static bool take_through_byte_escape(Scan *scan)
{
    uint64_t value = 0;
    while (!scan_done(scan)) {
        if (!scan_take(scan, "\\x")) {
            scan_next(scan);
        } else if (scan_take_digits(scan, 16, 2, &value) == 2) {
            return true;
        }
    }
    return false;
}

bool holds_byte_escape(Scan scan)
{
    return take_through_byte_escape(&scan);
}

/* In \x9cA the A looks like a third digit. */
static void note_third_digit(Scan scan, Text *note)
{
    while (take_through_byte_escape(&scan)) {
        if (digit_value(scan_peek(&scan)) != NOT_A_DIGIT) {
            const char *digits = scan.text + scan.at - 2;
            text_addf(note,
                      "An escape takes two hex digits, as in Python. So \\x%.3s is the byte %.2s "
                      "and then the character %c, which is the byte %02X.",
                      digits, digits, digits[2], digits[2]);
            return;
        }
    }
}

/* Escapes with nothing but separators between them.  `gaps` counts the places that have any. */
static bool read_list(Scan scan, Text *bytes, size_t *gaps)
{
    uint64_t value = 0;
    while (scan_take(&scan, "\\x")) {
        if (scan_take_digits(&scan, 16, 2, &value) == 0) {
            return false;
        }
        text_add_char(bytes, (char)value);
        const size_t end = scan.at;
        scan_skip_spaces(&scan);
        scan_take_any(&scan, U",;:_" DASHES);
        scan_skip_spaces(&scan);
        *gaps += scan.at > end;
    }
    return scan_take(&scan, ".") ? ++*gaps > 0 && scan_done(&scan) : scan_done(&scan);
}

PasteResult paste_escapes(Scan scan, Paste *paste)
{
    Scan start = scan;
    const bool leads = scan_take(&start, "\\x");
    if (!leads && !(holds_byte_escape(scan) && scan_holds_digit(scan))) {
        return PASTE_OTHER;
    }
    size_t gaps = 0;
    if (leads && read_list(scan, &paste->bytes, &gaps)) {
        if (gaps > 0 && gaps + 1 != paste->bytes.length) {
            text_add(&paste->note, "Only the escapes were read as bytes. If the spaces or signs "
                                   "among them are bytes too, put it all inside b'…'.");
        }
        return PASTE_READ;
    }
    text_cut(&paste->bytes, 0);
    note_third_digit(scan, &paste->note);
    if (paste->note.length == 0) {
        text_add(&paste->note, "Each escape was read as one byte, and each other character as "
                               "itself. To keep the backslashes, put text: in front.");
    }
    return paste_result(unescape(&scan, U"", &paste->bytes, paste->fault));
}
