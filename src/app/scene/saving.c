/* Saving what is on screen as a file. */
#include <string.h>
#include <strings.h>

#include "app/scene/actions.h"
#include "app/scene/draw.h"
#include "render/bands.h"
#include "render/raster.h"
#include "story/slides.h"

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

/* The view's own figures where the data fits on a page, or else a copy of the screen. */
static void write_picture(Scene *scene, Document *document)
{
    StoryContext *context = scene_context(scene);
    if (context->story->write && scene->subject.data.bits.length <= MAX_PAGE_BITS &&
        context->story->write(context, document)) {
        story_write_sentence(context, document);
        if (document->medium == &svg_medium) {
            story_frame_picture(context, document, true);
        }
        return;
    }
    text_add(&document->title, scene_view(scene)->title);
    Canvas canvas = canvas_new(scene->saving.drawn_height, scene->saving.drawn_width, false);
    scene_draw(scene, canvas_area(&canvas));
    Figure figure = {0};
    figure_from_canvas(&figure, &canvas);
    document_figure(document, &figure);
    canvas_free(&canvas);
}

static bool save(Scene *scene, Fault *fault)
{
    const char *path = text_str(&scene->saving.path);
    Document document = {medium_for(path), .width = 80};
    document_begin(&document);
    write_picture(scene, &document);
    document_end(&document);
    const bool saved = scene->app->host->save(path, text_str(&document.output),
                                              document.output.length, &fault->message);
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
    text_cut(&scene->saving.path, 0);
    text_add(&scene->saving.path, typed);
    if (!scene->app->host->exists(typed)) {
        return save(scene, fault);
    }
    Prompt prompt = {"y or n", .accept = accept_overwriting};
    text_addf(&prompt.question, "%s exists already. Overwrite it?", typed);
    scene_prompt(scene, prompt);
    return true;
}

void save_picture(Scene *scene)
{
    Prompt prompt = {"File", .accept = accept_path};
    text_add(&prompt.question,
             "Save this picture. The ending chooses the format: .svg, .tex or .txt.");
    text_add(&prompt.initial,
             scene->saving.path.length > 0 ? text_str(&scene->saving.path) : "crcscope.svg");
    scene_prompt(scene, prompt);
}
