#include "family/m37267/modes.h"

#define ANY_MODE .colors = &osdf_rgb_colors, .backgrounds = &osdf_rgb_colors
enum { OSD_ATTRIBUTES = OSDF_FLASH | OSDF_ITALIC | OSDF_HALFTONE };
const struct osdf_mode osdf_m37267_modes[] = {
    {.name = "osd", .rows = 10, .attributes = OSD_ATTRIBUTES, ANY_MODE},
    {.name = "ccd",
     .alias = "cc",
     .rows = 13,
     .font_top = 1,
     .underline_row = 11,
     .underline_rows = 1,
     .attributes = OSD_ATTRIBUTES | OSDF_UNDERLINE,
     ANY_MODE},
    {0},
};
