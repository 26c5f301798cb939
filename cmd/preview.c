#include "preview.h"

void preview_free(struct preview *preview)
{
    osdfont_screen_free(preview->screen);
    osdfont_renderer_free(preview->renderer);
    osdfont_font_free(preview->own_font);
    *preview = (struct preview){.shared = preview->shared};
}

static bool compile(struct preview *preview, osdfont_file *json, osdfont_report *report)
{
    const struct shared_inputs *shared = preview->shared;
    const osdfont_part *part = shared->cli->part;
    if (!part)
        part = osdfont_part_named_in(&json, 1, report);
    if (part)
        preview->font = preview->own_font = shared->rom
                                                ? osdfont_font_load(part, shared->rom, report)
                                                : osdfont_screen_font(part, json, report);
    preview->screen = preview->font ? osdfont_screen_compile(preview->font, json, report) : NULL;
    return preview->screen != NULL;
}

static bool start_dumps(struct preview *preview, osdfont_file *first, osdfont_report *report)
{
    const struct shared_inputs *shared = preview->shared;
    if (!shared->font) {
        osdfont_part_named_in(&first, 1, report); /* for its message */
        return false;
    }
    preview->font = shared->font;
    preview->screen = osdfont_screen_new(shared->cli->part, report);
    return preview->screen &&
           (!shared->base || osdfont_screen_add_dump(preview->screen, shared->base, false, report));
}

bool preview_load(struct preview *preview, osdfont_file *const *files, size_t count,
                  osdfont_report *report)
{
    const struct cli *cli = preview->shared->cli;
    bool is_json = count && osdfont_file_is_json(files[0]);
    /* From one dump to the next, the renderer and its memory stay. */
    if (is_json || preview->own_font)
        preview_free(preview);
    osdfont_screen_free(preview->screen);
    preview->screen = NULL;
    bool ok = is_json ? compile(preview, files[0], report) : start_dumps(preview, files[0], report);
    for (size_t i = is_json; ok && i < count; i++)
        ok = osdfont_screen_add_dump(preview->screen, files[i], i && cli_value(cli, "snapshots"),
                                     report);
    const char *assignment;
    for (size_t i = 0; ok && (assignment = cli_value_at(cli, "set", i)); i++)
        ok = osdfont_screen_set(preview->screen, assignment, report);
    return ok;
}

bool preview_prepare(struct preview *preview, osdfont_report *report)
{
    if (!preview->renderer)
        preview->renderer =
            osdfont_renderer_new(preview->font, preview->shared->cli->lists[CLI_OUTPUT], report);
    return preview->renderer != NULL;
}

osdfont_file *preview_render(struct preview *preview, const char *name, osdfont_report *report)
{
    return preview_prepare(preview, report)
               ? osdfont_render_png(preview->renderer, preview->screen, name, report)
               : NULL;
}
