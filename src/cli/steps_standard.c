#include "cli/steps_standard.h"

#include <limits.h>
#include <string.h>

#include "cli/operands.h"
#include "cli/output.h"
#include "cli/steps_output.h"
#include "figure/standard.h"
#include "narration/standard.h"
#include "render/json.h"

static void print_as_json(const Standard *standard, StandardStage last)
{
    const unsigned degree = standard->model.generator.degree;
    const CatalogueEntry *entry = catalogue_match(&standard->model);
    json_t *stages = json_array();
    for (StandardStage stage = 0; stage <= last; stage++) {
        Text text = {0};
        narrate_standard(&text, standard, stage);
        json_array_append_new(stages, json_pack("{ss so so}", "id", standard_names[stage], "value",
                                                json_of_hex(standard->so_far[stage], degree),
                                                "text", json_take_text(&text)));
    }
    json_t *object = json_pack("{so so so so}", "stages", stages, "hex",
                               json_of_hex(standard->so_far[STANDARD_XOROUT], degree), "codeword",
                               json_of_bits(&standard->codeword), "residue",
                               json_of_hex(model_residue(&standard->model), degree));
    if (entry) {
        json_object_set_new(object, "model", json_string(entry->name));
    }
    add_reading_notes(object, &standard->data, &standard->model);
    print_json(object);
}

static void write_stage_and_purpose(Document *document, const Standard *standard,
                                    StandardStage stage)
{
    Figure figure = {0};
    Text sentence = {0};
    document_heading(document, phrase("%d. %s", stage + 1, standard_titles[stage]).text);
    narrate_standard(&sentence, standard, stage);
    document_paragraph(document, "%s", text_str(&sentence));
    text_free(&sentence);
    figure_standard_stage(&figure, standard, stage, false, document->width, INT_MAX);
    document_figure(document, &figure);

    Purpose purpose;
    purpose_init(&purpose, standard, stage);
    document_paragraph(document, "%s", text_str(&purpose.sentence));
    figure = (Figure){0};
    figure_purpose(&figure, &purpose, document->width);
    document_figure(document, &figure);
    purpose_free(&purpose);
}

static void write_summary(Document *document, const Standard *standard)
{
    const CatalogueEntry *entry = catalogue_match(&standard->model);
    Figure figure = {0};
    document_heading(document, entry ? phrase("In short: %s", entry->name).text : "In short");
    figure_standard_path(&figure, standard, document->width);
    document_figure(document, &figure);
}

static bool read_request(const Arguments *arguments, StandardStage *last)
{
    const char *at = option_value(arguments, "at");
    Fault fault = {0};
    if (option_given(arguments, "no-augment")) {
        return refuse("a standard always appends its zeros, so leave out --no-augment.");
    }
    return !at || standard_stage_read(at, strlen(at), last, &fault) ||
           refuse_operand("--at", &fault, at, strlen(at));
}

Status print_standard_steps(const Arguments *arguments, const Data *data, const NamedModel *named)
{
    StandardStage last = STANDARD_RESIDUE;
    if (!read_request(arguments, &last)) {
        return STATUS_REFUSED;
    }
    const bool received = option_given(arguments, "received");
    const bool one_stage = option_given(arguments, "at");
    Standard standard = standard_new(data, &named->model, received);
    if (arguments->format == FORMAT_JSON) {
        print_as_json(&standard, last);
    } else {
        Document document = printed_document(arguments);
        if (arguments->format == FORMAT_TEXT) {
            print_readings(data, named, received);
            document.items++;
        }
        for (StandardStage stage = one_stage ? last : 0; stage <= last; stage++) {
            write_stage_and_purpose(&document, &standard, stage);
        }
        if (!one_stage) {
            write_summary(&document, &standard);
        }
        finish_printed_document(&document);
    }
    standard_free(&standard);
    return STATUS_DONE;
}
