#include "family/m37271/modes.h"

/* Tables 16 and 17, as bits of R, G, B, I1 and I2. */
static osdf_pins exosd_pins(unsigned bits)
{
    static const uint8_t RGBI[] = {0, 1, 2, 3 | COLOR_I1, 3 | COLOR_I2, 7 | COLOR_I1, 6, 7};
    return osdf_rgbi_pins(RGBI[bits]);
}

static const struct osdf_colors OSD_COLORS = {
    .pins = osdf_rgbi_pins, .count = 16, .names = OSDF_RGB_NAMES ", each also with +i1"};
const struct osdf_colors osdf_m37271_screen_colors = {
    .pins = osdf_rgbi_pins, .count = 32, .names = OSDF_RGB_NAMES ", each also with +i1 and +i2"};
static const struct osdf_colors EXOSD_COLORS = {
    .pins = exosd_pins,
    .count = 8,
    .names = "black, red, green, yellow+i1, yellow+i2, white+i1, cyan and white"};

/* Table 10 gives the sizes. */
const struct osdf_mode osdf_m37271_modes[] = {
    {OSD_MODE_LAYOUT, .colors = &OSD_COLORS, .backgrounds = &OSD_COLORS},
    {CC_MODE_LAYOUT, .colors = &osdf_rgb_colors, .backgrounds = &osdf_rgb_colors,
     .largest = {.height = 1, .tc = 2}},
    {.name = "exosd",
     .rows = 26,
     .font_top = 2,
     .attributes = OSDF_HALFTONE,
     .has_border = true,
     .has_extra_font = true,
     .colors = &EXOSD_COLORS,
     .backgrounds = &EXOSD_COLORS,
     .largest = {.height = 2, .tc = 3}},
    {0},
};
