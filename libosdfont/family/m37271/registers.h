/* The M37271's OSD registers and RAM, by the datasheet's names. For that family's files only. */
#ifndef OSDF_FAMILY_M37271_REGISTERS_H
#define OSDF_FAMILY_M37271_REGISTERS_H

#include "family/mitsubishi/sixteen_block_registers.h"

/* Fig. 70 misprints EC's address as 0218; Fig. 51 has it right. */
enum { EC = 0x219, FC = 0x21B };

/* Data slicer control 2 */
enum { DSC2 = 0xEB };

/* Table 14: colour code 2 is in two pieces. */
enum {
    COLUMNS = 40,
    COLOR1_OFFSET = 0x40,
    COLOR2_OFFSET = 0x28,
    COLOR2_SPLIT = 24,
    COLOR2_LATER_OFFSET = 0x68,
};

/* Fig. 83 */
enum { D1_I1 = 0x20, D1_I2 = 0x40 };
enum { PF_I1 = 0x01, PF_I2 = 0x02, PF_FIXED = 0x80 };

/* Fig. 62 */
enum {
    CS_CC_OSC1 = 0x01,
    CS_OSD_OSC1 = 0x02,
    CS_OSD_FORBIDDEN = 0x04,
    CS_EXOSD_OSC1 = 0x08,
    CS_CERAMIC = 0x10,
    CS_OSCILLATES = 0x20,
    CS_OSCILLATOR = 0x30,
    CS_LAYER2_DIVIDE_2 = 0x40,
    CS_FIXED = 0x80,
};

enum { BC_OUT2 = 0x80 };

/* The raster, extra font and border colour registers: bits 0-2 are R, G, B. */
enum { COLOR_I1 = 0x08, COLOR_I2 = 0x10, RC_OUT1 = 0x20, RC_OUT2 = 0x40, RC_CC_INTERRUPTS = 0x80 };

/* Fig. 68 */
enum {
    RC1_COLOR_SHIFT = 1,
    RC1_OUT = 0x10,
    RC1_FLASH = 0x20,
    RC1_UNDERLINE = 0x40,
    RC1_ITALIC = 0x80,
    RC1_I1 = 0x20,
    RC1_EXTRA_SHIFT = 5,
    RC2_EXTRA3 = 0x08,
    EXTRA4_CODE = 0x140,
    EXTRA4 = 0x10,
};

#endif
