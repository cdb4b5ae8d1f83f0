#include "tutor/explain/feed.h"

#include "core/owned_bits.h"
#include "notation/bytes.h"
#include "notation/digits.h"
#include "notation/spell.h"

static bool reverse(Data *data)
{
    const size_t size = data->bits.length / 8;
    reverse_bytes(&data->bits, 0, size);
    data->kind = data->kind == DATA_TEXT ? DATA_HEX : data->kind;
    return size > 1 && data->bits.length % 8 == 0;
}

static void write_digits(Text *text, const Bits *bits, Encoding encoding)
{
    const bool lower = encoding == ENCODING_LOWER || encoding == ENCODING_LOWER_SPACED ||
                       encoding == ENCODING_LOWER_PREFIXED;
    const bool spaced = encoding == ENCODING_UPPER_SPACED || encoding == ENCODING_LOWER_SPACED;
    const bool prefixed =
        encoding == ENCODING_UPPER_PREFIXED || encoding == ENCODING_LOWER_PREFIXED;
    const char *digits = lower ? "0123456789abcdef" : "0123456789ABCDEF";
    text_add(text, prefixed ? "0x" : "");
    for (size_t i = 0; i < bits->length / 4; i++) {
        text_add(text, spaced && i > 0 && i % 2 == 0 ? " " : "");
        text_add_char(text, digits[bits_read(bits, 4 * i, 4).low]);
    }
}

static bool to_characters(Data *data, Encoding encoding)
{
    Text text = {0};
    if (encoding == ENCODING_BIT_CHARACTERS && data->kind == DATA_BITS) {
        text_add_bits(&text, &data->bits);
    } else if (encoding != ENCODING_BIT_CHARACTERS && data->kind == DATA_HEX) {
        write_digits(&text, &data->bits, encoding);
    }
    data_free(data);
    *data = (Data){bits_from_bytes(text_str(&text), text.length), DATA_TEXT};
    text_free(&text);
    return data->bits.length > 0;
}

static bool to_hex(Data *data, bool padded)
{
    const Scan scan = {(const char *)data->bits.bytes, 0, data->bits.length / 8};
    Digits digits;
    const bool is_hex = data->kind == DATA_TEXT && digits_survey(scan, BASE_HEX, &digits, NULL);
    if (!is_hex || digits.count == 0 || (padded && digits.count % 2 == 0)) {
        return false;
    }
    Bits bits = digits_are_items(&digits) ? digits_as_items(&digits) : digits_as_hex(&digits);
    bits_fit(&bits, bits.length + (padded ? bits.length % 8 : 0));
    data_free(data);
    *data = (Data){bits, bits.length % 8 == 0 ? DATA_HEX : DATA_BITS};
    return true;
}

/* It is the bytes that are reversed, not the characters that spell them. */
static bool make(Data *data, bool bytes_reversed, Encoding encoding)
{
    if (encoding >= ENCODING_HEX) {
        return to_hex(data, encoding == ENCODING_HEX_PADDED) && (!bytes_reversed || reverse(data));
    }
    if (encoding != ENCODING_RIGHT && data->kind == DATA_TEXT) {
        return false;
    }
    return (!bytes_reversed || reverse(data)) &&
           (encoding == ENCODING_RIGHT || to_characters(data, encoding));
}

const Feed *feeds_get(Feeds *feeds, bool bytes_reversed, Encoding encoding)
{
    Feed *feed = &feeds->made[bytes_reversed][encoding];
    if (!feed->tried) {
        feed->tried = true;
        feed->data = data_clone(feeds->data);
        feed->exists = make(&feed->data, bytes_reversed, encoding);
        if (feed->exists) {
            feed->reflected = data_wire(&feed->data, &(Model){.refin = true});
        }
    }
    return feed->exists ? feed : NULL;
}

const Bits *feed_wire(const Feed *feed, const Model *model)
{
    return model->refin ? &feed->reflected : &feed->data.bits;
}

void feeds_free(Feeds *feeds)
{
    for (size_t order = 0; order < 2; order++) {
        for (size_t i = 0; i < ENCODING_COUNT; i++) {
            data_free(&feeds->made[order][i].data);
            bits_free(&feeds->made[order][i].reflected);
        }
    }
}
