#include "family/m37272/modes.h"

const struct osdf_mode osdf_m37272_modes[] = {
    {OSD_MODE_LAYOUT, .colors = &osdf_rgb_colors, .backgrounds = &osdf_rgb_colors},
    {CC_MODE_LAYOUT, .colors = &osdf_rgb_colors, .backgrounds = &osdf_only_black,
     .largest = {.height = 1, .tc = 2}},
    {0},
};
