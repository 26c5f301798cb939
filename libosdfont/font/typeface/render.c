/* Rendering a typeface's letters at the size that is set. */
#include "base/text.h"
#include "font/typeface/typeface.h"

int osdf_strike_size(FT_Face face, int strike)
{
    const FT_Bitmap_Size *size = &face->available_sizes[strike];
    return size->y_ppem ? (int)((size->y_ppem + 32) / 64) : size->height;
}

int osdf_strike_for(FT_Face face, int size)
{
    int best = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++) {
        int this = osdf_strike_size(face, i), other = osdf_strike_size(face, best);
        if (other > size ? this < other : this > other && this <= size)
            best = i;
    }
    return best;
}

bool osdf_has_strike(FT_Face face, int size)
{
    return face->num_fixed_sizes && osdf_strike_size(face, osdf_strike_for(face, size)) == size;
}

bool osdf_typeface_set_size(const struct osdf_typeface *typeface, FT_Face face, int width)
{
    int size = typeface->size;
    FT_Error error = FT_IS_SCALABLE(face) ? FT_Set_Pixel_Sizes(face, (FT_UInt)width, (FT_UInt)size)
                                          : FT_Select_Size(face, osdf_strike_for(face, size));
    return !error ||
           osdf_error(typeface->at, "FreeType cannot set size %d; try another size or font", size);
}

bool osdf_typeface_set_sizes(const struct osdf_typeface *typeface)
{
    for (int i = 0; i < typeface->face_count; i++)
        if (!osdf_typeface_set_size(typeface, typeface->faces[i], typeface->width))
            return false;
    return true;
}

bool osdf_typeface_is_on_grid(const struct osdf_typeface *typeface)
{
    return typeface->grid && typeface->width % typeface->grid == 0;
}

/* Traced dots need no hints. Many fonts hint only up and down, which in monochrome leaves stems of
 * uneven weight. */
static enum osdf_hinting hinting_of(const struct osdf_typeface *typeface)
{
    if (typeface->rendering.hinting != OSDF_HINT_DEFAULT || !FT_IS_SCALABLE(typeface->faces[0]))
        return typeface->rendering.hinting;
    if (osdf_typeface_is_on_grid(typeface))
        return OSDF_HINT_NONE;
    /* The automatic hinter would pass over a strike. */
    return typeface->hints_stems || osdf_has_strike(typeface->faces[0], typeface->size)
               ? OSDF_HINT_DEFAULT
               : OSDF_HINT_AUTO;
}

bool osdf_typeface_render_hinted(const struct osdf_typeface *typeface, struct osdf_letter *letter,
                                 enum osdf_hinting hinting)
{
    if (osdf_is_full_block(letter) || !letter->index)
        return true;
    struct osdf_rendering rendering = {hinting, typeface->rendering.threshold};
    FT_Error error =
        osdf_face_render(typeface->faces[letter->face], letter->index, rendering, &letter->shape);
    if (error)
        return osdf_error(typeface->at,
                          "FreeType cannot render %s (error %d); try other hinting or another font",
                          osdf_character_name(letter->character).text, error);
    osdf_shape_embolden(&letter->shape, typeface->lettering.bold);
    return true;
}

bool osdf_typeface_render(const struct osdf_typeface *typeface, struct osdf_letter *letter)
{
    return osdf_typeface_render_hinted(typeface, letter, hinting_of(typeface));
}

bool osdf_typeface_render_all(struct osdf_typeface *typeface)
{
    bool ok = osdf_typeface_set_sizes(typeface);
    for (size_t i = 0; ok && i < typeface->lettering.count; i++) {
        struct osdf_letter *letter = &typeface->lettering.letters[i];
        letter->narrowed = letter->shortened = false;
        ok = osdf_typeface_render(typeface, letter);
    }
    return ok;
}
