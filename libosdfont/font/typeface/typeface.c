/* A typeface as a source: opening it and its fallbacks, and telling what was chosen. */
#include "font/typeface/typeface.h"

#include <stdlib.h>

#include "base/text.h"
#include "font/lettering/placing.h"
#include "font/sources.h"
#include "font/typeface/strokes.h"

/* What the faces need for as long as they are open. */
struct backing {
    FT_Library library;
    osdfont_file *fallbacks[OSDF_MOST_FACES];
    struct osdf_buffer texts[OSDF_MOST_FACES];
};

static const char *const HINTINGS[] = {
    [OSDF_HINT_NATIVE] = "native", [OSDF_HINT_AUTO] = "auto", [OSDF_HINT_NONE] = "none"};

static bool open_faces(struct osdf_typeface *typeface, const osdfont_file *file,
                       struct osdf_options *options, struct backing *backing)
{
    osdfont_report *report = typeface->at.report;
    size_t fallbacks = osdf_option_count(options, "fallback");
    if (fallbacks >= OSDF_MOST_FACES)
        return osdf_option_error(options, "fallback", "give at most %d fonts", OSDF_MOST_FACES - 1);
    if (FT_Init_FreeType(&backing->library))
        return osdf_no_memory(report);
    for (size_t i = 0; i <= fallbacks; i++) {
        if (i) {
            const char *path = osdf_option_item(options, "fallback", i - 1);
            file = backing->fallbacks[i] =
                path ? osdf_file_read_named(path, osdf_option_place(options, "fallback")) : NULL;
        }
        if (!file || !osdf_face_open(backing->library, file, i ? NULL : options, &backing->texts[i],
                                     &typeface->faces[i], report))
            return false;
        typeface->face_count++;
    }
    return true;
}

static bool find_letters(struct osdf_typeface *typeface)
{
    struct osdf_buffer lacking = {0};
    for (size_t i = 0; i < typeface->lettering.count; i++) {
        struct osdf_letter *letter = &typeface->lettering.letters[i];
        for (int face = 0; face < typeface->face_count && !letter->index; face++) {
            letter->face = face;
            letter->index = osdf_face_index(typeface->faces[face], letter->character);
        }
        if (!letter->index && !osdf_is_full_block(letter) && letter->code != OSDF_NO_CODE)
            osdf_list_item(&lacking, "%s", osdf_character_name(letter->character).text);
    }
    bool ok = !lacking.size && !lacking.failed;
    if (!ok)
        osdf_error(typeface->at, "the font lacks %s; leave them out, or name a --fallback font",
                   osdf_buffer_text(&lacking));
    osdf_buffer_free(&lacking);
    return ok;
}

static void report_fit(const struct osdf_typeface *typeface, const struct osdf_bank *bank)
{
    struct osdf_buffer width = {0};
    if (FT_IS_SCALABLE(typeface->faces[0]))
        osdf_printf(&width, ", width %d", typeface->width);
    size_t count = typeface->lettering.own_count;
    osdf_note(osdf_at_rule(typeface->at, "fit", -1),
              "%zu glyph%s in %dx%d cells at size %d%s, baseline %d", count, count == 1 ? "" : "s",
              bank->width, bank->height, typeface->size, osdf_buffer_text(&width),
              typeface->lettering.baseline);
    osdf_buffer_free(&width);
    if (typeface->grid && typeface->size % typeface->grid)
        osdf_warn(osdf_at_rule(typeface->at, "off-grid", -1),
                  "the font was drawn in dots for size %d, so at size %d its strokes are uneven or "
                  "lost; look at them, or use a font drawn for this cell",
                  typeface->grid, typeface->size);
}

static void report_letters(const struct osdf_typeface *typeface)
{
    struct osdf_buffer narrowed = {0}, borrowed = {0}, by_number = {0}, merged = {0};
    for (size_t i = 0; i < typeface->lettering.own_count; i++) {
        const struct osdf_letter *letter = &typeface->lettering.letters[i];
        struct osdf_character_name name = osdf_character_name(letter->character);
        if (osdf_is_full_block(letter))
            continue;
        if (letter->narrowed)
            osdf_list_item(&narrowed, "%s", name.text);
        if (letter->shortened)
            osdf_note(osdf_at_rule(typeface->at, "narrowed", -1), "shortened to fit: %s",
                      name.text);
        if (FT_IS_SCALABLE(typeface->faces[letter->face]) && !typeface->grid &&
            osdf_has_merged_strokes(&typeface->lettering, letter))
            osdf_list_item(&merged, "%s", name.text);
        if (letter->face)
            osdf_list_item(&borrowed, "%s", name.text);
        if (letter->character > '~' && !osdf_face_has_known_encoding(typeface->faces[letter->face]))
            osdf_list_item(&by_number, "%s", name.text);
    }
    if (narrowed.size)
        osdf_note(osdf_at_rule(typeface->at, "narrowed", -1), "narrowed to fit: %s", narrowed.data);
    if (borrowed.size)
        osdf_note(osdf_at_rule(typeface->at, "fallback", -1), "from a fallback font: %s",
                  borrowed.data);
    if (merged.size)
        osdf_note(osdf_at_rule(typeface->at, "clotted", -1),
                  "strokes may have run together in %s; if so, use a lighter font or redraw them",
                  merged.data);
    if (by_number.size)
        osdf_warn(osdf_at_rule(typeface->at, "encoding", -1),
                  "the font has no known encoding, so these are whatever it has at their numbers: "
                  "%s; look at them with osdextract",
                  by_number.data);
    osdf_buffer_free(&narrowed);
    osdf_buffer_free(&borrowed);
    osdf_buffer_free(&by_number);
    osdf_buffer_free(&merged);
}

bool osdf_add_typeface_with(const osdfont_file *file, struct osdf_options *options,
                            const struct osdf_target *target, const json_t *companions)
{
    struct osdf_typeface typeface = {
        .rendering = {(enum osdf_hinting)osdf_option_choice(
                          options, "hinting", OSDF_CHOICES(HINTINGS), OSDF_HINT_DEFAULT),
                      osdf_option_int(options, "threshold", 1, 100, 0)},
        .size = osdf_option_int(options, "size", 1, OSDF_LARGEST_SIZE, 0),
        .width = osdf_option_int(options, "width", 1, OSDF_LARGEST_SIZE, 0),
        .at = target->at,
    };
    struct osdf_lettering *lettering = &typeface.lettering;
    struct backing backing = {0};
    bool ok = !options->failed && open_faces(&typeface, file, options, &backing) &&
              osdf_lettering_start(lettering, options, target->bank) &&
              osdf_lettering_join(lettering, companions, target->bank, target->at.report) &&
              find_letters(&typeface) && osdf_typeface_fit(&typeface, options) &&
              osdf_lettering_scale(lettering, options, target->rounding) &&
              osdf_lettering_place(lettering, options, target);
    if (ok) {
        report_fit(&typeface, target->bank);
        report_letters(&typeface);
    }
    FT_Done_FreeType(backing.library);
    for (size_t i = 0; i < OSDF_MOST_FACES; i++) {
        osdfont_file_free(backing.fallbacks[i]);
        osdf_buffer_free(&backing.texts[i]);
    }
    free(lettering->letters);
    return ok;
}

bool osdf_add_typeface(const osdfont_file *file, struct osdf_options *options,
                       const struct osdf_target *target)
{
    return osdf_add_typeface_with(file, options, target, NULL);
}
