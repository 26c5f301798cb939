#include "family/m37272/registers.h"

#include "family/m37272/family.h"

const struct osdf_register osdf_m37272_registers[] = {
    {"PF", PF, "OSD port control", .fallback = PF_OUT2},
    {"OC", OC, "OSD control", .fallback = OC_ON},
    {"HP", HP, "horizontal position", .fallback = 0x3C},
    {"BC", BC, "block control", .fallback = BC_MODE_OSD | 1 << BC_SIZE_SHIFT, .count = 2,
     .first_number = 1, .switches_blocks = true},
    {"VP", VP, "vertical position", .fallback = 48, .step = 24, .count = 2, .first_number = 1},
    {"WN", WN, "window top, bottom", .count = 2, .first_number = 1},
    {"PC", PC, "I/O polarity control", .is_the_boards = true},
    {"RC", RC, "raster colour", .fallback = 0},
    {0},
};
