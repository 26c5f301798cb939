#include "font/typeface/face.h"

#include <stdio.h>

#include "base/number.h"
#include "font/bitmap/bdf_text.h"

enum { INSTANCE_SHIFT = 16, MOST_CHOICES = 256 };

/* A font file's bytes, as FreeType is to see them. */
struct input {
    FT_Library library;
    const char *name;
    const void *data;
    size_t size;
};

static FT_Error open_index(const struct input *input, long index, FT_Face *face)
{
    *face = NULL;
    return FT_New_Memory_Face(input->library, input->data, (FT_Long)input->size, index, face);
}

/* The faces of a collection, or the named instances of one face. */
struct choices {
    const char *key;
    long first, last;
    long base;
    int shift;
};

static bool is_chosen(const json_t *wanted, long number, FT_Face face, const char *full_name)
{
    const char *text = json_string_value(wanted);
    uint32_t wanted_number;
    if (!text)
        return json_is_integer(wanted) && json_integer_value(wanted) == number;
    struct osdf_span span = osdf_span_of(text);
    if (osdf_parse_number(span, 10, &wanted_number))
        return wanted_number == (uint32_t)number;
    const char *names[] = {full_name, face->style_name, face->family_name,
                           FT_Get_Postscript_Name(face)};
    for (size_t i = 0; i < OSDF_COUNT(names); i++)
        if (names[i] && osdf_span_is(span, names[i]))
            return true;
    return false;
}

/* Replaces `*face` with the one that the option names, if it is given. */
static bool choose(const struct input *input, struct osdf_options *options, struct choices choices,
                   FT_Face *face)
{
    const json_t *wanted = osdf_option(options, choices.key);
    if (!wanted)
        return true;
    struct osdf_buffer all = {0};
    bool found = false;
    for (long number = choices.first; !found && number <= OSDF_MIN(choices.last, MOST_CHOICES);
         number++) {
        FT_Face candidate;
        if (open_index(input, choices.base | number << choices.shift, &candidate))
            continue;
        char name[128];
        snprintf(name, sizeof name, "%s %s", candidate->family_name ? candidate->family_name : "",
                 candidate->style_name ? candidate->style_name : "");
        osdf_list_item(&all, "%ld \"%s\"", number, name);
        found = is_chosen(wanted, number, candidate, name);
        FT_Done_Face(found ? *face : candidate);
        if (found)
            *face = candidate;
    }
    if (!found)
        osdf_option_report(options, choices.key, "%s has no such %s; it has %s", input->name,
                           choices.key, all.size ? all.data : "none, so remove the option");
    osdf_buffer_free(&all);
    return found;
}

bool osdf_face_open(FT_Library library, const osdfont_file *file, struct osdf_options *options,
                    struct osdf_buffer *text, FT_Face *face, osdfont_report *report)
{
    struct input input = {library, file->name, file->data, file->size};
    if (osdf_looks_like_bdf(file)) {
        if (!osdf_bdf_clean(file, text, report))
            return false;
        input.data = text->data;
        input.size = text->size;
    }
    FT_Error error = open_index(&input, 0, face);
    if (error)
        return osdf_error(osdf_at(report, file->name),
                          "not a readable font (FreeType error %d); give a TTF, OTF, WOFF, BDF or "
                          "PCF file, a PNG sheet or font JSON",
                          error);
    if (options) {
        struct choices faces = {"face", 0, (*face)->num_faces - 1, 0, 0};
        if (!choose(&input, options, faces, face))
            return false;
        struct choices instances = {"instance", 1, (*face)->style_flags >> INSTANCE_SHIFT,
                                    (*face)->face_index, INSTANCE_SHIFT};
        if (!choose(&input, options, instances, face))
            return false;
    }
    /* FreeType selects a Unicode charmap only. */
    if (!(*face)->charmap && (*face)->num_charmaps)
        FT_Set_Charmap(*face, (*face)->charmaps[0]);
    return true;
}

/* In percent. */
static int coverage(const FT_Bitmap *bitmap, const unsigned char *row, int x)
{
    switch (bitmap->pixel_mode) {
    case FT_PIXEL_MODE_MONO:
        return (row[x / 8] >> (7 - x % 8) & 1) * 100;
    case FT_PIXEL_MODE_GRAY2:
        return (row[x / 4] >> (6 - x % 4 * 2) & 3) * 100 / 3;
    case FT_PIXEL_MODE_GRAY4:
        return (row[x / 2] >> (4 - x % 2 * 4) & 15) * 100 / 15;
    case FT_PIXEL_MODE_BGRA:
        return row[x * 4 + 3] * 100 / 255;
    default:
        return row[x] * 100 / (bitmap->num_grays > 1 ? bitmap->num_grays - 1 : 255);
    }
}

void osdf_shape_from_bitmap(const FT_Bitmap *bitmap, int threshold, struct osdf_shape *shape)
{
    *shape = (struct osdf_shape){.width = (int)bitmap->width, .height = (int)bitmap->rows};
    for (int y = 0; osdf_shape_is_kept(shape) && shape->width && y < shape->height; y++) {
        /* With a negative pitch the buffer starts at the bottom row. */
        const unsigned char *row =
            bitmap->buffer +
            (ptrdiff_t)bitmap->pitch * (bitmap->pitch < 0 ? y + 1 - shape->height : y);
        for (int x = 0; x < shape->width; x++)
            if (coverage(bitmap, row, x) >= threshold)
                shape->rows[y] |= UINT64_C(1) << x;
    }
}

FT_Error osdf_face_render(FT_Face face, unsigned index, struct osdf_rendering rendering,
                          struct osdf_shape *shape)
{
    static const FT_Int32 HINTING_FLAGS[] = {FT_LOAD_NO_AUTOHINT, FT_LOAD_FORCE_AUTOHINT,
                                             FT_LOAD_NO_HINTING, FT_LOAD_DEFAULT};
    FT_Error error = FT_Load_Glyph(
        face, index, (FT_Int32)FT_LOAD_TARGET_MONO | HINTING_FLAGS[rendering.hinting]);
    FT_GlyphSlot slot = face->glyph;
    if (!error && slot->format != FT_GLYPH_FORMAT_BITMAP)
        error = FT_Render_Glyph(slot,
                                rendering.threshold ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO);
    if (error)
        return error;
    osdf_shape_from_bitmap(&slot->bitmap, rendering.threshold ? rendering.threshold : 50, shape);
    shape->left = slot->bitmap_left;
    shape->ascent = slot->bitmap_top;
    shape->advance = (int)((slot->advance.x + 32) / 64);
    osdf_shape_trim(shape);
    return 0;
}
