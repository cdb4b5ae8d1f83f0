/* Whatever is typed: what is accepted spells back the same, and what is offered is accepted. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "notation/data.h"
#include "notation/generator.h"
#include "notation/surround.h"
#include "notation/value.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "not so: %s\n", what);
        abort();
    }
}

static void check_report(Fault *fault, const char *typed, size_t size)
{
    require(fault->message.length > 0, "a refusal has a message");
    require(!fault->has_place || fault->place <= size, "the caret is in the text");
    Text report = {0};
    fault_report(&report, fault, typed, size, text_add);
    for (size_t at = 0; at < report.length;) {
        const uint32_t next = utf8_next(report.chars, report.length, &at);
        require(next == '\n' || utf8_is_printable(next), "a report is safe to print");
    }
    text_free(&report);
    fault_free(fault);
}

static Data read_back(const Text *spelling)
{
    Data data;
    Fault fault = {0};
    require(data_read(text_str(spelling), spelling->length, NULL, &data, &fault),
            "data reads back");
    return data;
}

static void check_data(const char *typed, size_t size)
{
    Data data;
    Fault fault = {0};
    if (!data_read(typed, size, NULL, &data, &fault)) {
        for (size_t i = 0; i < fault.choice_count; i++) {
            data = read_back(&fault.choices[i].spelling);
            data_free(&data);
        }
        check_report(&fault, typed, size);
        return;
    }
    Text spelling = {0};
    data_spell(&spelling, &data);
    Data back = read_back(&spelling);
    require(bits_equal(&back.bits, &data.bits), "the bits are the same");
    require((back.kind == DATA_WIRE) == (data.kind == DATA_WIRE), "their order is the same");
    data_free(&back);
    data_free(&data);
    text_free(&spelling);
}

static void check_generator(const char *typed)
{
    NamedModel named;
    NamedModel back;
    Fault fault = {0};
    if (!generator_read(typed, &named, &fault)) {
        for (size_t i = 0; i < fault.choice_count; i++) {
            require(generator_read(text_str(&fault.choices[i].spelling), &back, &(Fault){0}),
                    "an offered generator reads back");
        }
        check_report(&fault, typed, strlen(typed));
        return;
    }
    Text spelling = {0};
    generator_spell(&spelling, &named);
    require(generator_read(text_str(&spelling), &back, &fault), "a generator reads back");
    require(model_equal(&back.model, &named.model), "the model is the same");
    text_free(&spelling);
}

static void check_value(const char *typed, unsigned width)
{
    Reg value;
    Fault fault = {0};
    if (value_read(typed, width, &value, &fault)) {
        require(reg_length(value) <= width, "a value fits its width");
        return;
    }
    for (size_t i = 0; i < fault.choice_count; i++) {
        require(value_read(text_str(&fault.choices[i].spelling), width, &value, &(Fault){0}),
                "an offered value reads back");
    }
    check_report(&fault, typed, strlen(typed));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    check_data((const char *)bytes, size);
    Text typed = {0};
    text_add_bytes(&typed, (const char *)bytes, size);
    check_generator(text_str(&typed));
    check_value(text_str(&typed), 1 + (unsigned)(size * 5 % MAX_DEGREE));
    const size_t slash = problem_split(text_str(&typed));
    require(slash == SIZE_MAX || text_str(&typed)[slash] == '/', "a problem splits at a slash");
    text_free(&typed);
    return 0;
}
