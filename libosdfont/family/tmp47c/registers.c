#include "family/tmp47c/registers.h"

#include "family/tmp47c/family.h"

#define ALL_SMALL (CS_SMALL | CS_SMALL << CS_BITS_PER_LINE)

const struct osdf_register osdf_tmp47c_registers[] = {
    {"HS1", HS, "line 1 horizontal position", .fallback = 0x18},
    {"VS1", VS, "line 1 vertical position", .fallback = 24},
    {"HS2", HS + 2, "line 2 horizontal position", .fallback = 0x18},
    {"VS2", VS + 2, "line 2 vertical position", .fallback = 36},
    {"HS3", HS + 4, "line 3 horizontal position", .fallback = 0x18},
    {"VS3", VS + 4, "line 3 vertical position", .fallback = 48},
    {"HS4", HS + 6, "line 4 horizontal position", .fallback = 0x18},
    {"VS4", VS + 6, "line 4 vertical position", .fallback = 60},
    {"CS12", CS12, "sizes of lines 1 and 2; smoothing, polarities", .fallback = ALL_SMALL,
     .switches_blocks = true},
    {"CS34", CS34, "sizes of lines 3 and 4; output buffers", .fallback = ALL_SMALL | CS34_BUFFERS,
     .switches_blocks = true},
    {"COLOR", COLOR, "attribute to write; fringing, background", .fallback = 0},
    {"MODE", MODE, "blinking, double scan; interrupt", .fallback = 0},
    {"ENABLE", ENABLE, "1 while the display is enabled", .fallback = 1},
    {0},
};
