#include "family/tmp47c/modes.h"

static osdf_pins color_pins(unsigned bits)
{
    return (osdf_pins)(osdf_bits_if(bits & AT_R, PIN_R) | osdf_bits_if(bits & AT_G, PIN_G) |
                       osdf_bits_if(bits & AT_B, PIN_B));
}

const struct osdf_colors osdf_tmp47c_colors = {
    .pins = color_pins, .count = 8, .names = OSDF_RGB_NAMES};

/* Table 3-5, for the dots of a 14x18 glyph. */
const struct osdf_size osdf_tmp47c_sizes[] = {
    {.name = "1x2", .alias = "small", .width = 1, .height = 2, .tc = 1, .bits = CS_SMALL},
    {.name = "2x4", .alias = "medium", .width = 2, .height = 4, .tc = 1, .bits = CS_MIDDLE},
    {.name = "4x8", .alias = "large", .width = 4, .height = 8, .tc = 1, .bits = CS_LARGE},
    {0},
};

const struct osdf_mode osdf_tmp47c_modes[] = {
    {.name = "osd", .rows = 18, .attributes = OSDF_FLASH, .colors = &osdf_tmp47c_colors},
    {0},
};
