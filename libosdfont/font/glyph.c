#include "font/glyph.h"

#include <string.h>

bool osdf_glyph_equal(const struct osdf_glyph *a, const struct osdf_glyph *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

bool osdf_glyph_is_blank(const struct osdf_glyph *glyph)
{
    static const struct osdf_glyph BLANK;
    return osdf_glyph_equal(glyph, &BLANK);
}

struct osdf_glyph osdf_unused_glyph(const struct osdf_bank *bank)
{
    struct osdf_glyph glyph = {0};
    for (int y = 0; bank->unused_is_solid && y < bank->height; y++)
        glyph.rows[0][y] = (uint16_t)(0xFFFF << (OSDF_MAX_WIDTH - bank->width));
    return glyph;
}

void osdf_glyph_round(const struct osdf_bank *bank, struct osdf_glyph *glyph)
{
    for (int y = 0; bank->kind == OSDF_ROUNDING_DOTS && y + 1 < bank->height; y++) {
        unsigned upper = glyph->rows[0][y], lower = glyph->rows[0][y + 1];
        glyph->rows[1][y] |=
            (uint16_t)(osdf_falling_corners(upper, lower) | osdf_rising_corners(upper, lower));
    }
}

struct osdf_row_text osdf_row_text(const struct osdf_bank *bank, const struct osdf_glyph *glyph,
                                   int y)
{
    const char *signs = bank->kind == OSDF_COLOR_DOTS ? ".1234567" : ".#23";
    struct osdf_row_text row = {{0}};
    for (int x = 0; x < bank->width; x++)
        row.text[x] = signs[osdf_dot(glyph, x, y)];
    return row;
}
