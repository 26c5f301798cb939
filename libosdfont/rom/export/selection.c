/* Which glyphs, and which of their dots, an export has. */
#include "rom/export/writers.h"

bool osdf_is_exported(const struct osdf_export *export, int bank, int code)
{
    const struct osdf_bank *layout = export->font->part->banks[bank];
    const struct osdf_slot *slot = &export->font->slots[bank][code];
    struct osdf_glyph unused = osdf_unused_glyph(layout);
    return osdf_is_code(layout, code) && export->codes[code] &&
           (osdf_slot_is_labelled(slot) || osdf_option(export->options, "codes") ||
            !osdf_glyph_equal(&slot->glyph, &unused));
}

bool osdf_is_in_typeface(const struct osdf_export *export, int code)
{
    return osdf_is_exported(export, export->first_bank, code) ||
           (export->codes[code] &&
            osdf_character_at(export->font, export->first_bank, code) == ' ');
}

unsigned osdf_flat_row(const struct osdf_bank *bank, const struct osdf_glyph *glyph, int y)
{
    unsigned dots = glyph->rows[0][y];
    for (int plane = 1; bank->kind == OSDF_COLOR_DOTS && plane < bank->planes; plane++)
        dots |= glyph->rows[plane][y];
    return dots;
}

static bool has_rounding_dots(const struct osdf_export *export)
{
    const struct osdf_bank *bank = export->font->part->banks[export->first_bank];
    for (int code = 0; code <= bank->last_code; code++) {
        const struct osdf_glyph *glyph = &export->font->slots[export->first_bank][code].glyph;
        for (int y = 0; y < bank->height; y++)
            if (glyph->rows[1][y] && osdf_is_exported(export, export->first_bank, code))
                return true;
    }
    return false;
}

void osdf_warn_of_lost_planes(const struct osdf_export *export, const char *format)
{
    const struct osdf_bank *bank = export->font->part->banks[export->first_bank];
    if (bank->kind == OSDF_COLOR_DOTS || has_rounding_dots(export))
        osdf_warn(export->options->at,
                  "%s has one plane, so %s are left out; font JSON or a sheet keeps them", format,
                  bank->kind == OSDF_COLOR_DOTS ? "colours" : "rounding dots");
}
