/* Saving what is on screen as a file. */
#include <string.h>
#include <strings.h>

#include "app/app.h"
#include "app/scene_actions.h"
#include "render/raster.h"
#include "render/working.h"

static const Medium *medium_for(const char *path)
{
    const char *dot = strrchr(path, '.');
    const char *ending = dot ? dot : "";
    if (strcasecmp(ending, ".svg") == 0) {
        return &svg_medium;
    }
    if (strcasecmp(ending, ".tex") == 0) {
        return &latex_medium;
    }
    return strcasecmp(ending, ".txt") == 0 ? &text_medium : NULL;
}

/* The view's own figures where the data is short enough for a page, or else a copy of the screen.
 */
static void write_picture(Scene *scene, Document *document)
{
    const View *view = scene_view(scene);
    if (view->write && scene->subject.data.bits.length <= MAX_PAGE_BITS &&
        view->write(scene_context(scene), document)) {
        Text sentence = {0};
        scene_narrate(scene, &sentence);
        text_cut(&sentence, strcspn(text_str(&sentence), "\n")); /* a second line is about keys */
        document_paragraph(document, "%s", text_str(&sentence));
        text_free(&sentence);
        return;
    }
    Canvas canvas = canvas_new(scene->drawn_height, scene->drawn_width, false);
    scene_draw(scene, canvas_area(&canvas));
    Figure figure = {0};
    figure_from_canvas(&figure, &canvas);
    document_figure(document, &figure);
    canvas_free(&canvas);
}

static bool save(Scene *scene, Fault *fault)
{
    const char *path = text_str(&scene->save_path);
    Document document = {medium_for(path), .width = 80};
    document_begin(&document);
    write_picture(scene, &document);
    document_end(&document);
    const bool saved = scene->host->save(path, text_str(&document.output), document.output.length,
                                         &fault->message);
    if (saved) {
        text_addf(&scene->notice, "Saved as %s. %s", path,
                  document.missing_glyph ? document_warning(&document).text : "");
    }
    text_free(&document.output);
    return saved;
}

static bool accept_overwriting(void *owner, const char *typed, Fault *fault)
{
    Scene *scene = owner;
    if (strcasecmp(typed, "y") == 0 || strcasecmp(typed, "yes") == 0) {
        return save(scene, fault);
    }
    text_add(&scene->notice, "Nothing was saved.");
    return true;
}

static bool accept_path(void *owner, const char *typed, Fault *fault)
{
    Scene *scene = owner;
    if (!medium_for(typed)) {
        return fault_say(fault, "End the name with .svg, .tex or .txt, to choose the format.");
    }
    text_cut(&scene->save_path, 0);
    text_add(&scene->save_path, typed);
    if (!scene->host->exists(typed)) {
        return save(scene, fault);
    }
    Prompt prompt = {"y or n", .accept = accept_overwriting};
    text_addf(&prompt.question, "%s exists already. Overwrite it?", typed);
    scene_prompt(scene, prompt);
    return true;
}

void save_picture(Scene *scene, App *app)
{
    (void)app;
    Prompt prompt = {"File", .accept = accept_path};
    text_add(&prompt.question,
             "Save this picture. The ending chooses the format: .svg, .tex or .txt.");
    text_add(&prompt.initial,
             scene->save_path.length > 0 ? text_str(&scene->save_path) : "crcscope.svg");
    scene->playing = false;
    scene_prompt(scene, prompt);
}
