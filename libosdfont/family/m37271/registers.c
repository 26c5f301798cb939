#include "family/m37271/registers.h"

#include "family/m37271/family.h"

const struct osdf_register osdf_m37271_registers[] = {
    {.name = "PF",
     .address = PF,
     .purpose = "OSD port control",
     .fallback = PF_I1 | PF_I2 | PF_OUT2,
     .board_bits = UINT8_MAX},
    {.name = "OC", .address = OC, .purpose = "OSD control", .fallback = OC_ON},
    {.name = "HP", .address = HP, .purpose = "horizontal position", .fallback = 0x1E},
    {.name = "CS",
     .address = CS,
     .purpose = "clock source control",
     .fallback = 0,
     .board_bits = CS_OSCILLATOR | CS_FIXED},
    {.name = "PC", .address = PC, .purpose = "I/O polarity control", .board_only = true},
    {.name = "RC",
     .address = RC,
     .purpose = "raster colour",
     .fallback = 0,
     .board_bits = RC_CC_INTERRUPTS},
    {.name = "EC", .address = EC, .purpose = "extra font colour", .fallback = 0},
    {.name = "FC", .address = FC, .purpose = "border colour", .fallback = 0},
    {.name = "WH1", .address = WINDOW_TOP1, .purpose = "window top, low", .fallback = 0},
    {.name = "WL1", .address = WINDOW_BOTTOM1, .purpose = "window bottom, low", .fallback = 0},
    {.name = "WH2", .address = WINDOW_TOP2, .purpose = "window top, high", .fallback = 0},
    {.name = "WL2", .address = WINDOW_BOTTOM2, .purpose = "window bottom, high", .fallback = 0},
    {BLOCK_CONTROLS},
    {LOW_POSITIONS},
    {HIGH_POSITIONS},
    {0},
};
