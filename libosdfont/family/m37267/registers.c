#include "family/m37267/registers.h"

#include "family/m37267/family.h"

const struct osdf_register osdf_m37267_registers[] = {
    {"D5", D5, "port P5 direction", .is_the_boards = true},
    {"CC", CC, "CRT control", .fallback = CC_ON | 15 * CC_BLOCK1 | CC_OUT2_PIN},
    {"DM", DM, "display mode", .fallback = 0},
    {"PD", PD, "priority display control", .fallback = 0},
    {"HP", HP, "horizontal position", .fallback = 0x14},
    {"VP", VP, "vertical position, low", .fallback = 48, .step = 16, .count = 4, .first_number = 1},
    {"VP5", VP5, "vertical and mask positions, high", .fallback = 0},
    {"CS", CS, "character size", .count = 2, .first_number = 1},
    {"CK", CK, "display clock selection (not decoded)", .count = 2, .first_number = 1,
     .is_the_boards = true},
    {"BG", BG, "background colour control", .fallback = 0},
    {"MM", MM1, "mask mode", .count = 2, .first_number = 1},
    {"OUTC", OUTC, "OUT control", .fallback = 0},
    {"IP", IP, "CRT input polarity", .is_the_boards = true},
    {"OP", OP, "CRT output polarity and raster colour", .fallback = 0},
    {"MX", MX, "mixing control (not decoded)", .is_the_boards = true},
    {0},
};
