#include "family/m37280/modes.h"

static osdf_pins level_pins(unsigned bits)
{
    return (osdf_pins)bits;
}

const struct osdf_colors osdf_m37280_colors = {.pins = level_pins,
                                               .count = OSDF_LEVEL_COLORS,
                                               .names = OSDF_RGB_NAMES
                                               ", and #RRGGBB with each of 00, 55, AA or FF"};

/* Table 12.11.1 gives the sizes. A CDOSD cell's "background" colours its dots of value 0. */
const struct osdf_mode osdf_m37280_modes[] = {
    {OSD_MODE_LAYOUT, .colors = &osdf_m37280_colors, .backgrounds = &osdf_m37280_colors},
    {CC_MODE_LAYOUT, .colors = &osdf_m37280_colors, .backgrounds = &osdf_m37280_colors,
     .largest = {.height = 2, .tc = 2}},
    {.name = "cdosd",
     .bank = COLOR_BANK,
     .rows = 26,
     .attributes = OSDF_HALFTONE,
     .backgrounds = &osdf_m37280_colors},
    {0},
};

/* Fig. 12.11.49 [A:sprite-size] */
const struct osdf_size osdf_m37280_sprite_sizes[] = {
    {.name = "1x1", .width = 1, .height = 1, .tc = 1, .bits = 0},
    {.name = "2x1", .alias = "small", .width = 2, .height = 1, .tc = 2, .bits = 1},
    {.name = "1x2", .width = 1, .height = 2, .tc = 1, .bits = 2},
    {.name = "2x2", .alias = "medium", .width = 2, .height = 2, .tc = 2, .bits = 3},
    {.name = "2x2-undivided", .width = 2, .height = 2, .tc = 1, .bits = 4},
    {.name = "4x2", .width = 4, .height = 2, .tc = 2, .bits = 5},
    {.name = "2x4", .width = 2, .height = 4, .tc = 1, .bits = 6},
    {.name = "4x4", .alias = "large", .width = 4, .height = 4, .tc = 2, .bits = 7},
    {0},
};
