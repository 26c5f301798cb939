/* A typeface as a source: choosing the size at which a set of letters fits the cell. */
#include <stdlib.h>

#include "base/text.h"
#include "font/face.h"
#include "font/sources.h"

enum {
    MOST_FACES = 9,
    SMALLEST_SIZE = 4,
    LARGEST_SIZE = 60,
    HINTING_SLACK = 2,  /* hinting may fit a size this much over what the outlines promise */
    NARROWED_SHARE = 4, /* at most one letter in this many is narrowed; else the size goes down */
};

struct typeface {
    FT_Library library;
    FT_Face faces[MOST_FACES];
    osdfont_file *fallback_files[MOST_FACES];
    int face_count;
    struct osdf_rendering rendering;
    int size, width; /* in pixels to the em; a width of 0 follows the size */
    struct osdf_lettering lettering;
    struct osdf_place at;
};

static int strike_size(FT_Face face, int strike)
{
    const FT_Bitmap_Size *size = &face->available_sizes[strike];
    return size->y_ppem ? (int)((size->y_ppem + 32) / 64) : size->height;
}

/* The largest strike of at most `size` pixels, or else the smallest. */
static int strike_for(FT_Face face, int size)
{
    int best = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++) {
        int this = strike_size(face, i), other = strike_size(face, best);
        if (other > size ? this < other : this > other && this <= size)
            best = i;
    }
    return best;
}

static FT_Error set_size(FT_Face face, int width, int size)
{
    if (FT_IS_SCALABLE(face))
        return FT_Set_Pixel_Sizes(face, (FT_UInt)width, (FT_UInt)size);
    return FT_Select_Size(face, strike_for(face, size));
}

static bool set_sizes(struct typeface *typeface)
{
    for (int i = 0; i < typeface->face_count; i++)
        if (set_size(typeface->faces[i], typeface->width, typeface->size))
            return osdf_error(typeface->at, "FreeType cannot set size %d; try another size or font",
                              typeface->size);
    return true;
}

static bool render(struct typeface *typeface, struct osdf_letter *letter)
{
    if (osdf_is_full_block(letter))
        return true;
    FT_Error error = osdf_face_render(typeface->faces[letter->face], letter->index,
                                      typeface->rendering, &letter->shape);
    if (error)
        return osdf_error(typeface->at,
                          "FreeType cannot render %s (error %d); try other hinting or another font",
                          osdf_character_name(letter->character).text, error);
    osdf_shape_embolden(&letter->shape, typeface->lettering.bold);
    return true;
}

static bool narrow(struct typeface *typeface, struct osdf_letter *letter)
{
    FT_Face face = typeface->faces[letter->face];
    /* With no margin, one column keeps the letter off its neighbours. */
    int limit = typeface->lettering.room_width - !typeface->lettering.margin;
    int width = typeface->width ? typeface->width : typeface->size;
    bool ok = true;
    while (ok && letter->shape.width > limit && --width > 0)
        ok = !set_size(face, width, typeface->size) && render(typeface, letter);
    letter->narrowed = true;
    return set_sizes(typeface) && ok;
}

/* Renders all letters at the present size, and narrows the wide ones if they are few. */
static bool render_all(struct typeface *typeface)
{
    struct osdf_lettering *lettering = &typeface->lettering;
    size_t wide = 0;
    bool ok = set_sizes(typeface);
    for (size_t i = 0; ok && i < lettering->count; i++) {
        lettering->letters[i].narrowed = false;
        ok = render(typeface, &lettering->letters[i]);
        wide += lettering->letters[i].shape.width > lettering->room_width;
    }
    if (wide == lettering->count || wide > OSDF_MAX(lettering->count / NARROWED_SHARE, 1))
        return ok;
    for (size_t i = 0; ok && i < lettering->count; i++) {
        struct osdf_letter *letter = &lettering->letters[i];
        if (letter->shape.width > lettering->room_width &&
            FT_IS_SCALABLE(typeface->faces[letter->face]))
            ok = narrow(typeface, letter);
    }
    return ok;
}

static bool fits_height(const struct osdf_lettering *lettering, int ascent, int descent)
{
    int above = lettering->baseline - lettering->margin;
    if (lettering->baseline < 0)
        return ascent + descent <= lettering->room_height;
    return ascent <= above && descent <= lettering->room_height - above;
}

static bool fits(const struct osdf_lettering *lettering)
{
    struct osdf_extent extent = osdf_lettering_extent(lettering);
    return extent.width <= lettering->room_width &&
           fits_height(lettering, extent.ascent, extent.descent);
}

/* The letters that reach highest and lowest, by their outlines. Rendering those two first spares
 * rendering the rest at sizes that cannot fit. */
struct extremes {
    struct osdf_letter *highest, *lowest;
    double top, bottom; /* in ems */
};

static struct extremes find_extremes(struct typeface *typeface)
{
    struct extremes found = {0};
    for (size_t i = 0; i < typeface->lettering.count; i++) {
        struct osdf_letter *letter = &typeface->lettering.letters[i];
        FT_Face face = typeface->faces[letter->face];
        if (osdf_is_full_block(letter) || !FT_IS_SCALABLE(face) ||
            FT_Load_Glyph(face, letter->index, FT_LOAD_NO_SCALE) || !face->glyph->metrics.height)
            continue;
        double top = (double)face->glyph->metrics.horiBearingY / face->units_per_EM;
        double bottom = top - (double)face->glyph->metrics.height / face->units_per_EM;
        if (!found.highest || top > found.top) {
            found.highest = letter;
            found.top = top;
        }
        if (!found.lowest || bottom < found.bottom) {
            found.lowest = letter;
            found.bottom = bottom;
        }
    }
    return found;
}

static bool fit_outlines(struct typeface *typeface)
{
    struct osdf_lettering *lettering = &typeface->lettering;
    struct extremes extremes = find_extremes(typeface);
    typeface->size = lettering->room_height;
    if (!extremes.highest || !extremes.lowest)
        return render_all(typeface);
    double promised = lettering->room_height / (extremes.top - extremes.bottom) + HINTING_SLACK;
    for (typeface->size = (int)OSDF_MIN(promised, 2.0 * lettering->room_height);
         typeface->size > SMALLEST_SIZE; typeface->size--) {
        if (!set_sizes(typeface) || !render(typeface, extremes.highest) ||
            !render(typeface, extremes.lowest))
            return false;
        const struct osdf_shape *lowest = &extremes.lowest->shape;
        if (!fits_height(lettering, extremes.highest->shape.ascent,
                         lowest->height - lowest->ascent))
            continue;
        if (!render_all(typeface))
            return false;
        if (fits(lettering))
            return true;
    }
    typeface->size = SMALLEST_SIZE;
    return render_all(typeface);
}

static bool fit_strikes(struct typeface *typeface)
{
    FT_Face face = typeface->faces[0];
    typeface->size = strike_size(face, strike_for(face, INT16_MAX));
    for (;;) {
        if (!render_all(typeface))
            return false;
        int smaller = strike_size(face, strike_for(face, typeface->size - 1));
        if (fits(&typeface->lettering) || smaller == typeface->size)
            return true;
        typeface->size = smaller;
    }
}

static bool require_strike(const struct typeface *typeface, struct osdf_options *options)
{
    FT_Face face = typeface->faces[0];
    if (strike_size(face, strike_for(face, typeface->size)) == typeface->size)
        return true;
    struct osdf_buffer sizes = {0};
    for (int i = 0; i < face->num_fixed_sizes; i++)
        osdf_list_item(&sizes, "%d", strike_size(face, i));
    osdf_option_report(options, "size", "this bitmap font has no size %d; it has %s",
                       typeface->size, osdf_buffer_text(&sizes));
    osdf_buffer_free(&sizes);
    return false;
}

static bool render_bitmaps(struct typeface *typeface, struct osdf_options *options, bool rounding)
{
    FT_Face face = typeface->faces[0];
    if (!face->num_fixed_sizes)
        return osdf_error(typeface->at, "the font has neither outlines nor bitmaps; use another");
    if (typeface->width)
        return osdf_option_error(options, "width",
                                 "a bitmap font has one width; remove the option");
    if (!(typeface->size ? require_strike(typeface, options) && render_all(typeface)
                         : fit_strikes(typeface)))
        return false;
    typeface->lettering.ascent = (int)(face->size->metrics.ascender / 64);
    typeface->lettering.descent = (int)(-face->size->metrics.descender / 64);
    return osdf_lettering_scale(&typeface->lettering, options, rounding);
}

static bool render_outlines(struct typeface *typeface, struct osdf_options *options, bool rounding)
{
    if (!typeface->size && osdf_option(options, "scale"))
        return osdf_option_error(options, "scale",
                                 "an outline font is enlarged only from a given "
                                 "size; give one, or remove the option");
    return (typeface->size ? render_all(typeface) : fit_outlines(typeface)) &&
           osdf_lettering_scale(&typeface->lettering, options, rounding);
}

static bool open_faces(struct typeface *typeface, const osdfont_file *file,
                       struct osdf_options *options)
{
    osdfont_report *report = typeface->at.report;
    size_t fallbacks = osdf_option_count(options, "fallback");
    if (fallbacks >= MOST_FACES)
        return osdf_option_error(options, "fallback", "give at most %d fonts", MOST_FACES - 1);
    if (FT_Init_FreeType(&typeface->library))
        return osdf_no_memory(report);
    if (!osdf_face_open(typeface->library, file, options, &typeface->faces[0], report))
        return false;
    typeface->face_count = 1;
    for (size_t i = 0; i < fallbacks; i++) {
        const char *path = osdf_option_item(options, "fallback", i);
        osdfont_file *fallback =
            path ? osdf_file_read_named(path, osdf_option_place(options, "fallback")) : NULL;
        typeface->fallback_files[i] = fallback;
        if (!fallback || !osdf_face_open(typeface->library, fallback, NULL,
                                         &typeface->faces[typeface->face_count++], report))
            return false;
    }
    return true;
}

static bool find_letters(struct typeface *typeface)
{
    struct osdf_buffer lacking = {0};
    for (size_t i = 0; i < typeface->lettering.count; i++) {
        struct osdf_letter *letter = &typeface->lettering.letters[i];
        for (int face = 0; face < typeface->face_count && !letter->index; face++) {
            letter->face = face;
            letter->index = osdf_face_index(typeface->faces[face], letter->character);
        }
        if (!letter->index && !osdf_is_full_block(letter))
            osdf_list_item(&lacking, "%s", osdf_character_name(letter->character).text);
    }
    bool ok = !lacking.size && !lacking.failed;
    if (!ok)
        osdf_error(typeface->at, "the font lacks %s; leave them out, or name a --fallback font",
                   osdf_buffer_text(&lacking));
    osdf_buffer_free(&lacking);
    return ok;
}

static void report_choices(const struct typeface *typeface, const struct osdf_bank *bank)
{
    struct osdf_buffer narrowed = {0}, borrowed = {0};
    for (size_t i = 0; i < typeface->lettering.count; i++) {
        const struct osdf_letter *letter = &typeface->lettering.letters[i];
        if (letter->narrowed)
            osdf_list_item(&narrowed, "%s", osdf_character_name(letter->character).text);
        if (letter->face && !osdf_is_full_block(letter))
            osdf_list_item(&borrowed, "%s", osdf_character_name(letter->character).text);
    }
    osdf_note(osdf_at_rule(typeface->at, "fit", -1),
              "%zu glyphs in %dx%d cells at size %d, baseline %d", typeface->lettering.count,
              bank->width, bank->height, typeface->size, typeface->lettering.baseline);
    if (narrowed.size)
        osdf_note(osdf_at_rule(typeface->at, "narrowed", -1), "narrowed to fit: %s", narrowed.data);
    if (borrowed.size)
        osdf_note(osdf_at_rule(typeface->at, "fallback", -1), "from a fallback font: %s",
                  borrowed.data);
    osdf_buffer_free(&narrowed);
    osdf_buffer_free(&borrowed);
}

bool osdf_add_typeface(const osdfont_file *file, struct osdf_options *options,
                       const struct osdf_target *target)
{
    struct typeface typeface = {
        .rendering = {(enum osdf_hinting)osdf_option_choice(options, "hinting", "native auto none",
                                                            OSDF_HINT_DEFAULT),
                      osdf_option_int(options, "threshold", 1, 100, 0)},
        .size = osdf_option_int(options, "size", 1, LARGEST_SIZE, 0),
        .width = osdf_option_int(options, "width", 1, LARGEST_SIZE, 0),
        .at = target->at,
    };
    bool ok = !options->failed && open_faces(&typeface, file, options) &&
              osdf_lettering_start(&typeface.lettering, options, target->bank) &&
              find_letters(&typeface) &&
              (FT_IS_SCALABLE(typeface.faces[0]) ? render_outlines : render_bitmaps)(
                  &typeface, options, target->rounding) &&
              osdf_lettering_place(&typeface.lettering, options, target);
    if (ok)
        report_choices(&typeface, target->bank);
    FT_Done_FreeType(typeface.library);
    for (size_t i = 0; i < MOST_FACES; i++)
        osdfont_file_free(typeface.fallback_files[i]);
    free(typeface.lettering.letters);
    return ok;
}
