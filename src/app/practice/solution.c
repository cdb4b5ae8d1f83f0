#include "app/practice/state.h"
#include "app/scene.h"
#include "core/owned_bits.h"

static Setup setup_for(const Problem *problem)
{
    Setup setup = {.named = {.model = {.generator = problem->generator}}};
    const bool detect = problem->topic == TOPIC_DETECT;
    setup.data.bits = detect ? problem_corrupted_word(problem) : bits_clone(&problem->data.bits);
    setup.options.task = detect || problem->topic == TOPIC_VERIFY ? TASK_RECEIVE : TASK_SEND;
    setup.options.forms = problem->form == FORM_DIRECT ? SHOW_DIRECT : SHOW_AUGMENTED;
    if (problem->topic == TOPIC_CHECKSUM) { /* the view compares it with a CRC: ATM's will do */
        setup.named.model.generator = (Generator){8, reg_from(0x07)};
    }
    return setup;
}

Scene *solution_scene(const Problem *problem)
{
    Setup setup = setup_for(problem);
    Scene *scene = scene_new(&setup);
    if (problem->topic == TOPIC_REGISTER) {
        scene_show(scene, view_find("register"));
    } else if (problem->topic == TOPIC_CHECKSUM) {
        Fault fault = {0};
        scene_show(scene, view_find("checksum"));
        scene_configure(scene, "word", spell_number(problem->word_width).text, &fault);
        fault_free(&fault);
    }
    return scene;
}
