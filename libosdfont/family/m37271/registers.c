#include "family/m37271/registers.h"

#include "family/m37271/family.h"

const struct osdf_register osdf_m37271_registers[] = {
    {"PF", PF, "OSD port control", .fallback = PF_I1 | PF_I2 | PF_OUT2},
    {"OC", OC, "OSD control", .fallback = OC_ON},
    {"HP", HP, "horizontal position", .fallback = 0x1E},
    {"CS", CS, "clock source control", .fallback = 0},
    {"PC", PC, "I/O polarity control", .is_the_boards = true},
    {"RC", RC, "raster colour", .fallback = 0},
    {"EC", EC, "extra font colour", .fallback = 0},
    {"FC", FC, "border colour", .fallback = 0},
    {"WH1", WINDOW_TOP1, "window top, low", .fallback = 0},
    {"WL1", WINDOW_BOTTOM1, "window bottom, low", .fallback = 0},
    {"WH2", WINDOW_TOP2, "window top, high", .fallback = 0},
    {"WL2", WINDOW_BOTTOM2, "window bottom, high", .fallback = 0},
    SIXTEEN_BLOCK_REGISTERS,
    {0},
};
