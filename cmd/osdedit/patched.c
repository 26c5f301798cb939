#include "patched.h"

#include "glyphs.h"
#include "json_text.h"
#include "memory.h"

/* This also gives the findings about its glyphs, which a build would not. */
static bool holds_font(const osdfont_part *part, const osdfont_file *image, osdfont_report *report)
{
    osdfont_font *font = osdfont_font_load(part, image, report);
    bool ok = font != NULL;
    osdfont_font_free(font);
    return ok;
}

static bool add_labels(osdfont_font *font, const osdfont_font *patch, osdfont_report *ignored)
{
    osdfont_file *file = osdfont_font_export(patch, "patch.json", NULL, ignored);
    json_t *root = json_of_file(file), *sources = json_object_get(root, "sources"), *source;
    size_t index;
    json_array_foreach (sources, index, source)
        json_object_set_new(source, "replace", json_true());
    bool ok = sources && add_sources(font, json_incref(sources), ignored);
    json_decref(root);
    osdfont_file_free(file);
    return ok;
}

osdfont_font *patched_font(const osdfont_part *part, const osdfont_file *image,
                           const osdfont_font *patch, osdfont_report *report)
{
    if (!patch || !holds_font(part, image, report))
        return NULL;
    osdfont_file *rom = osdfont_build(patch, image, NULL, 0, "patched.hex", NULL, report);
    if (!rom)
        return NULL;
    /* The library has just written what it reads here, so only memory can be lacking. */
    osdfont_report *ignored = new_report();
    osdfont_font *font = osdfont_font_load(part, rom, ignored);
    or_exit(COMMAND_NAME, font && add_labels(font, patch, ignored) ? font : NULL);
    osdfont_report_free(ignored);
    osdfont_file_free(rom);
    return font;
}
