/* The M37267's display registers and RAM. For that family's files only. Our copy lacks the
 * register figures, so the short names are ours, and the bits marked * rest on [A:registers]. */
#ifndef OSDF_FAMILY_M37267_REGISTERS_H
#define OSDF_FAMILY_M37267_REGISTERS_H

enum {
    D5 = 0xCB,
    CC = 0xCE,
    DM = 0xCF,
    PD = 0xD0,
    HP = 0xD1,
    VP = 0xD2,
    VP5 = 0xD6,
    CS = 0xD7,
    CK = 0xD9,
    BG = 0xDB,
    MM1 = 0xDC,
    MM2 = 0xDD,
    OUTC = 0x210,
    IP = 0x211,
    OP = 0x212,
    MX = 0x213,
};

/* Table 10 */
enum { BLOCKS = 4, COLUMNS = 34, RAM = 0xE00, BLOCK_STRIDE = 0x40, ATTRIBUTE_OFFSET = 0x100 };

/* A name that ends in _BLOCK1 is the first of a bit for each block. */
enum { CC_ON = 0x01 /* * */, CC_BLOCK1 = 0x02 /* * */, CC_MASK_MODE2 = 0x40, CC_OUT2_PIN = 0x80 };
enum { DM_CCD_BLOCK1 = 0x01 /* * */, DM_SOLID_SPACE = 0x40, DM_SPACE_IS_39 = 0x80 /* * */ };
enum { DM_PHASE = 0x30 }; /* which field shows which half of a dot */
enum { PD_BLOCK1 = 0x01, PD_NO_INTERRUPT_BLOCK1 = 0x04, PRIORITY_BLOCKS = 2 };
enum { HP_MASK = 0x7F /* * */ };
enum { VP5_BLOCK1 = 0x01, VP5_MASK_MODE1 = 0x10 };
enum { CS_SIZE = 0x07, CS_BITS_PER_BLOCK = 4 };
enum { BG_SWITCH_BLOCK1 = 0x10 /* * */ };
enum {
    OUTC_BLANK_BLOCK1 = 0x01,
    OUTC_FLASH_OUT1 = 0x10, /* * */
    OUTC_FLASH_OUT2 = 0x20, /* * */
    OUTC_FLASH_FAST = 0x40, /* * */
};
enum { OP_RASTER_SHIFT = 3, OP_RASTER_OUT1 = 0x40, OP_RASTER_OUT2 = 0x80 }; /* * */

enum { OP_POLARITIES = 0x07 }; /* * */

/* Section (5) */
enum { MX_OSCILLATOR = 0xC0, MX_OSCILLATOR_LC = 0x80 };

/* Section (7). Bits 0-2 are R, G, B. */
enum { AT_OUT1 = 0x08, AT_FLASH = 0x10, AT_UNDERLINE = 0x20, AT_ITALIC = 0x40, AT_OUT2 = 0x80 };

#endif
