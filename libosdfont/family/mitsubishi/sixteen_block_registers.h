/* The registers that the two 16-block families, M37280 and M37271, have in common. */
#ifndef OSDF_FAMILY_MITSUBISHI_SIXTEEN_BLOCK_REGISTERS_H
#define OSDF_FAMILY_MITSUBISHI_SIXTEEN_BLOCK_REGISTERS_H

enum {
    D3 = 0xC7, /* port P3 direction */
    PF = 0xCB,
    OC = 0xCE, /* the M37280's OC1 */
    HP = 0xCF,
    BC = 0xD0,
    CS = 0x216,
    PC = 0x217,
    RC = 0x218,
    WINDOW_TOP1 = 0x21C,
    WINDOW_BOTTOM1 = 0x21D,
    WINDOW_TOP2 = 0x21E,
    WINDOW_BOTTOM2 = 0x21F,
    VP1 = 0x220,
    VP2 = 0x230,
};

enum { BLOCKS = 16, RAM = 0x800, BLOCK_STRIDE = 0x80, LOWEST_LINE = 2 };

enum { D3_OSC1_IS_PORT = 0x80, PF_OUT2 = 0x40 };

/* M37280 Fig. 12.11.3, M37271 Fig. 52 */
enum {
    OC_ON = 0x01,
    OC_BI_SCAN = 0x02,
    OC_SHADOW = 0x04,
    OC_FLASH_BACKGROUND = 0x08,
    OC_SOLID_SPACE = 0x10,
    OC_WINDOW = 0x20,
    OC_MIXING_SHIFT = 6,
};

/* M37280 Fig. 12.11.4, M37271 Fig. 53. The third mode is CDOSD on the one, EXOSD on the other. */
enum {
    BC_MODE = 0x03,
    BC_MODE_OSD = 1,
    BC_MODE_CC = 2,
    BC_BORDER = 0x04,
    BC_SIZE = 0x78,
    BC_SIZE_SHIFT = 3,
    BC_ONE_LINE = 0x08,
    BC_LARGE = 0x10,
    BC_OVERLAY = 0x60, /* in place of a pre-divide ratio */
};

/* The values of BC_SIZE from which pre-divide 2 and 3, and the 1.5Tc sizes, count up. */
enum { SIZE_BITS_AT_2 = 4, SIZE_BITS_AT_3 = 8, SIZE_BITS_1_5_TC = 12 };

enum { RC1_CODE8 = 0x01 };

/* 1Tc x 1/2H at pre-divide 2, stacked so that all 16 are in an NTSC picture. */
#define BLOCK_CONTROLS                                                                             \
    .name = "BC", .address = BC, .purpose = "block control",                                       \
    .fallback = BC_MODE_OSD | SIZE_BITS_AT_2 << BC_SIZE_SHIFT, .count = BLOCKS, .first_number = 1, \
    .switches_blocks = true
#define LOW_POSITIONS                                                                              \
    .name = "VP1", .address = VP1, .purpose = "vertical position, low", .fallback = 36,            \
    .step = 13, .count = BLOCKS, .first_number = 1
#define HIGH_POSITIONS                                                                             \
    .name = "VP2", .address = VP2, .purpose = "vertical position, high", .count = BLOCKS,          \
    .first_number = 1

#endif
