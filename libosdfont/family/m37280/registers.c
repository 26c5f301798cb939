#include "family/m37280/registers.h"

#include "family/m37280/family.h"

/* Red, green, yellow, blue, magenta, cyan and white, each with OUT1. */
static const uint8_t STANDARD_PALETTE[] = {0x43, 0x4C, 0x4F, 0x70, 0x73, 0x7C, 0x7F};

const struct osdf_register osdf_m37280_registers[] = {
    {"PF", PF, "OSD port control", .fallback = PF_OUT2},
    {"OC1", OC, "OSD control 1", .fallback = OC_ON},
    {"HP", HP, "horizontal position", .fallback = 0x3E},
    {"OC2", OC2, "OSD control 2", .fallback = 0},
    {"CS", CS, "clock control", .fallback = 0},
    {"PC", PC, "I/O polarity control", .is_the_boards = true},
    {"RC", RC, "raster colour", .fallback = 0},
    {"OC3", OC3, "OSD control 3", .fallback = 0},
    {"TB1", WINDOW_TOP1, "top border, low", .fallback = 0},
    {"BB1", WINDOW_BOTTOM1, "bottom border, low", .fallback = 0},
    {"TB2", WINDOW_TOP2, "top border, high", .fallback = 0},
    {"BB2", WINDOW_BOTTOM2, "bottom border, high", .fallback = 0},
    SIXTEEN_BLOCK_REGISTERS,
    {"CR", CR + 1, "colour palette", .count = 7, .first_number = 1, .fallbacks = STANDARD_PALETTE},
    {"CR", CR + 9, "colour palette", .count = 7, .first_number = 9, .fallbacks = STANDARD_PALETTE},
    {"LB", LB1, "left border, low and high", .count = 2, .first_number = 1},
    {"RB", RB1, "right border, low and high", .count = 2, .first_number = 1},
    {"VS", VS1, "sprite vertical position", .count = 2, .first_number = 1},
    {"HS", HS1, "sprite horizontal position", .count = 2, .first_number = 1},
    {"SC", SC, "sprite control", .fallback = 0},
    {0},
};
