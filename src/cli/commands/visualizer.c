#include <stdlib.h>
#include <string.h>

#include "app/scene_settings.h"
#include "base/memory.h"
#include "cli/interactive.h"
#include "cli/operands.h"
#include "cli/output.h"
#include "cli/steps_output.h"
#include "notation/split.h"

static bool read_operands(const Arguments *arguments, Setup *setup, bool *input_spent)
{
    const size_t count = arguments->operand_count;
    char *data = copy_string(count > 0 ? arguments->operands[0] : DEFAULT_DATA);
    const char *generator = count > 1 ? arguments->operands[1] : DEFAULT_GENERATOR;
    const size_t slash = count == 1 ? problem_split(data) : SIZE_MAX;
    if (slash != SIZE_MAX) {
        data[slash] = '\0';
        generator = data + slash + 1;
    }
    *input_spent = strcmp(data, "-") == 0;
    const bool read = read_setup(arguments, data, generator, setup);
    free(data);
    return read;
}

static Status run(const Arguments *arguments)
{
    if (option_given(arguments, "version")) {
        print("crcscope %s\n", CRCSCOPE_VERSION);
        return STATUS_DONE;
    }
    Setup setup = {0};
    bool input_spent = false;
    if (!read_operands(arguments, &setup, &input_spent)) {
        return STATUS_REFUSED;
    }
    Scene *scene = scene_new(&setup);
    setup = subject_setup(&scene->subject);
    scene_show(scene, (size_t)option_choice(arguments, "view"));
    data_note(&scene->notice, &setup.data, &setup.named.model);
    text_add(&scene->notice, scene->notice.length > 0 ? "\n" : "");
    generator_note(&scene->notice, &setup.named);

    const char *at = option_value(arguments, "at");
    Fault fault = {0};
    Status status = STATUS_DONE;
    if (at && !scene_configure(scene, "at", at, &fault)) {
        refuse_operand("--at", &fault, at, strlen(at));
        scene_free(scene);
        status = STATUS_REFUSED;
    } else if (!run_interactive(scene_screen(scene), input_spent)) {
        status = print_steps(arguments, &setup);
    }
    data_free(&setup.data);
    return status;
}

static const Option options[] = {
    {"view", VIEW_NAMES, "the view to open on"},
    {"big", NULL, "large digits, for a projector"},
    {"ask", NULL, "ask the class: show each step's question first"},
    {"form", "augmented|direct|both", "the register's form"},
    {"no-register", NULL, "hide the register beside the division"},
    WORKING_OPTIONS,
    {"version", NULL, "show the version"},
    {0},
};

const Command visualizer_command = {
    .name = "",
    .operands = "[DATA [GENERATOR]]",
    .most = 2,
    .summary = "Watch a CRC being computed, bit by bit",
    .description =
        "DATA is bits (10110), hex (0xD6B5) or text ('\"hi\"'). GENERATOR is bits (1101), a\n"
        "polynomial (x^3+x^2+1) or a name (CRC-32). Inside, ? lists the keys. Without a\n"
        "terminal it prints the steps. Exit status: 0 done, 1 the answer is no, 2 bad\n"
        "input or failed I/O.\n",
    .examples = "crcscope\n"
                "crcscope 10110/1101\n"
                "crcscope 10110110 1101 --received\n"
                "crcscope text:123456789 CRC-32 --view register\n"
                "crcscope learn\n",
    .options = options,
    .run = run,
};
