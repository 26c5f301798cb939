/* The M37280's OSD registers and RAM, by the datasheet's names. For that family's files only. */
#ifndef OSDF_FAMILY_M37280_REGISTERS_H
#define OSDF_FAMILY_M37280_REGISTERS_H

#include "family/mitsubishi/sixteen_block_registers.h"

enum {
    DSC1 = 0xE0, /* data slicer control 1 */
    OC2 = 0x215,
    OC3 = 0x219,
    CR = 0x240, /* palette n is at CR + n */
    LB1 = 0x250,
    LB2 = 0x251,
    RB1 = 0x252,
    RB2 = 0x253,
    VS1 = 0x254,
    VS2 = 0x255,
    HS1 = 0x256,
    HS2 = 0x257,
    SC = 0x258,
};

/* Tables 12.11.3 and 12.11.14 */
enum { COLUMNS = 32, COLOR1_OFFSET = 0x20, COLOR2_OFFSET = 0x40 };
enum { SPRITE_RAM = 0x700, SPRITE_STRIDE = 0x40, SPRITE_ROWS = 20 };

enum { PF_FIXED = 0x81, PF_RGB2BIT = 0x02, PF_RGB_ARE_PORTS = 0x1C };

/* Fig. 12.11.7 */
enum {
    OC2_CDOSD_ON_LAYER2 = 0x01,
    OC2_OSD_ON_LAYER2 = 0x02,
    OC2_ANALOG = 0x04,
    OC2_SOLID_OUT2 = 0x08,
    OC2_HORIZONTAL = 0x10,
    OC2_HORIZONTAL_WINDOW = 0x20,
    OC2_VERTICAL_WINDOW = 0x40,
    OC2_LAYER2_INTERRUPTS = 0x80,
};

/* Fig. 12.11.27 */
enum {
    OC3_CC_HIGH = 0x01,
    OC3_CC_BACKGROUND = 0x06,
    OC3_CDOSD_HIGH = 0x08,
    OC3_SPRITE_HIGH = 0x10,
    OC3_OSD_WINDOW = 0x20,
    OC3_CC_WINDOW = 0x40,
    OC3_CDOSD_WINDOW = 0x80,
};

/* Fig. 12.11.16 */
enum {
    CS_OSC1 = 0x01,
    CS_CERAMIC = 0x02,
    CS_OSCILLATES = 0x04,
    CS_OSCILLATOR = 0x06,
    CS_TEST = 0x80,
    CS_FIXED = 0xF8,
};

/* Palette and raster registers: bits 0-5 are the levels. Palette 0 is transparent, 8 black. */
enum { CR_LEVELS = 0x3F, CR_OUT1 = 0x40, RC_OUT2 = 0x80, PALETTES = 16, BLACK_PALETTE = 8 };

/* Fig. 12.11.49 */
enum {
    SC_ON = 0x01,
    SC_SIZE = 0x0E,
    SC_SIZE_SHIFT = 1,
    SC_INTERRUPT = 0x30,
    LOWEST_SPRITE_X = 0x30
};

/* Fig. 12.11.23 */
enum {
    RC1_PALETTE_SHIFT = 1,
    RC1_ITALIC = 0x10,
    RC1_FLASH = 0x20,
    RC1_UNDERLINE = 0x40,
    RC1_BACKGROUND_SHIFT = 5,
    RC1_DOT_PALETTE_SHIFT = 3,
    RC1_OUT2 = 0x80,
    CD_CODE_MASK = 0x3F,
};

#endif
