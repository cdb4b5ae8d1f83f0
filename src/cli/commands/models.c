#include <string.h>

#include "base/wrap.h"
#include "cli/arguments.h"
#include "cli/operands.h"
#include "cli/output.h"
#include "notation/names.h"
#include "notation/spell.h"
#include "render/json.h"

/* A word finds part of a name or an alias; 0x1021 finds a polynomial or a check value. */
static bool is_wanted(const CatalogueEntry *entry, const char *word)
{
    const unsigned width = entry->model.generator.degree;
    const Reg numbers[] = {entry->model.generator.taps, entry->check};
    for (size_t i = 0; i < 2; i++) {
        Scan scan = {word, 0, strlen(word)};
        if (scan_take(&scan, spell_hex(numbers[i], width).text) && scan_done(&scan)) {
            return true;
        }
    }
    return entry_is_like(entry, word);
}

static json_t *json_of_entry(const CatalogueEntry *entry)
{
    const Model *model = &entry->model;
    const unsigned width = model->generator.degree;
    json_t *aliases = json_array();
    for (const char *const *alias = entry->aliases; *alias; alias++) {
        json_array_append_new(aliases, json_string(*alias));
    }
    return json_pack("{ss so si so so sb sb so so so}", "name", entry->name, "aliases", aliases,
                     "width", (int)width, "poly", json_of_hex(model->generator.taps, width), "init",
                     json_of_hex(model->init, width), "refin", model->refin, "refout",
                     model->refout, "xorout", json_of_hex(model->xorout, width), "check",
                     json_of_hex(entry->check, width), "residue",
                     json_of_hex(entry->residue, width));
}

static void print_entry(const CatalogueEntry *entry)
{
    const unsigned width = entry->model.generator.degree;
    Text prose = {0};
    text_add(&prose, entry->name);
    for (const char *const *alias = entry->aliases; *alias; alias++) {
        text_addf(&prose, "%s%s%s", alias == entry->aliases ? " (also " : "", *alias,
                  alias[1] ? ", " : ")");
    }
    text_add_char(&prose, '\n');
    model_spell(&prose, &entry->model);
    text_addf(&prose, " check=%s residue=%s", spell_hex(entry->check, width).text,
              spell_hex(entry->residue, width).text);
    Text lines = {0};
    text_add_wrapped(&lines, text_str(&prose), 4, output_width());
    text_add_char(&lines, '\n');
    print_text(&lines);
    text_free(&prose);
}

static Status run(const Arguments *arguments)
{
    const char *word = arguments->operand_count > 0 ? arguments->operands[0] : "";
    json_t *models = arguments->format == FORMAT_JSON ? json_array() : NULL;
    size_t found = 0;
    for (size_t i = 0; i < catalogue_size; i++) {
        if (!is_wanted(&catalogue[i], word)) {
            continue;
        }
        found++;
        if (models) {
            json_array_append_new(models, json_of_entry(&catalogue[i]));
        } else {
            print_entry(&catalogue[i]);
        }
    }
    if (models) {
        print_json(json_pack("{so}", "models", models));
    }
    if (found == 0) {
        Fault fault = {0};
        offer_names(&fault, (Scan){word, 0, strlen(word)});
        fault_say(&fault, "None matches '%s'.%s", printable(word).text,
                  fault.choice_count > 0 ? " The nearest:" : "");
        refuse_operand("models", &fault, "", 0);
    }
    return found > 0 ? STATUS_DONE : STATUS_NO;
}

const Command models_command = {
    .name = "models",
    .operands = "[WORD]",
    .summary = "List the named CRC models",
    .description =
        "The models are those of Greg Cook's CRC RevEng catalogue. WORD keeps those whose\n"
        "name or alias holds it, or whose poly or check it is. The exit status is 1 if\n"
        "there are none. A model's check is its CRC of the text 123456789.\n",
    .examples = "crcscope models\n"
                "crcscope models modbus\n"
                "crcscope models 0x1021 --format json\n",
    .formats = "text|json",
    .run = run,
};
