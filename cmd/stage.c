#include "stage.h"

void stage_free(struct stage *stage)
{
    osdfont_screen_free(stage->screen);
    osdfont_renderer_free(stage->renderer);
    osdfont_font_free(stage->own_font);
    *stage = (struct stage){.scenery = stage->scenery};
}

static bool compile(struct stage *stage, osdfont_file *json, osdfont_report *report)
{
    const struct scenery *scenery = stage->scenery;
    const osdfont_part *part = scenery->cli->part;
    if (!part)
        part = osdfont_part_named_in(&json, 1, report);
    if (part)
        stage->font = stage->own_font = scenery->rom ? osdfont_font_load(part, scenery->rom, report)
                                                     : osdfont_screen_font(part, json, report);
    stage->screen = stage->font ? osdfont_screen_compile(stage->font, json, report) : NULL;
    return stage->screen != NULL;
}

static bool start_dumps(struct stage *stage, osdfont_file *first, osdfont_report *report)
{
    const struct scenery *scenery = stage->scenery;
    if (!scenery->font) {
        osdfont_part_named_in(&first, 1, report); /* for its message */
        return false;
    }
    stage->font = scenery->font;
    stage->screen = osdfont_screen_new(scenery->cli->part, report);
    return stage->screen &&
           (!scenery->base || osdfont_screen_add_dump(stage->screen, scenery->base, false, report));
}

bool stage_load(struct stage *stage, osdfont_file *const *files, size_t count,
                osdfont_report *report)
{
    const struct cli *cli = stage->scenery->cli;
    bool is_json = count && osdfont_file_is_json(files[0]);
    /* From one dump to the next, the renderer and its memory stay. */
    if (is_json || stage->own_font)
        stage_free(stage);
    osdfont_screen_free(stage->screen);
    stage->screen = NULL;
    bool ok = is_json ? compile(stage, files[0], report) : start_dumps(stage, files[0], report);
    for (size_t i = is_json; ok && i < count; i++)
        ok = osdfont_screen_add_dump(stage->screen, files[i], i && cli_value(cli, "snapshots"),
                                     report);
    const char *assignment;
    for (size_t i = 0; ok && (assignment = cli_value_at(cli, "set", i)); i++)
        ok = osdfont_screen_set(stage->screen, assignment, report);
    return ok;
}

bool stage_prepare(struct stage *stage, osdfont_report *report)
{
    if (!stage->renderer)
        stage->renderer =
            osdfont_renderer_new(stage->font, stage->scenery->cli->lists[CLI_OUTPUT], report);
    return stage->renderer != NULL;
}

osdfont_file *stage_render(struct stage *stage, const char *name, osdfont_report *report)
{
    return stage_prepare(stage, report)
               ? osdfont_render_png(stage->renderer, stage->screen, name, report)
               : NULL;
}
