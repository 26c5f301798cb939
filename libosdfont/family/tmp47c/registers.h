/* The TMP47C1237's display memory and registers (Table 3-3), in the address space that osdfont
 * defines for them. For that family's files only. */
#ifndef OSDF_FAMILY_TMP47C_REGISTERS_H
#define OSDF_FAMILY_TMP47C_REGISTERS_H

/* Display address n has its code at byte 2n and its attribute at 2n + 1. */
enum { LINES = 4, COLUMNS = 20, LINE_STRIDE = 0x20, BYTES_PER_CELL = 2 };

/* The register of selector s is at SELECTORS + s: first access low, second access high. */
enum {
    SELECTORS = 0x100,
    HS = SELECTORS, /* HS and VS alternate, line by line */
    VS = SELECTORS + 1,
    CS12 = SELECTORS + 0x8,
    CS34 = SELECTORS + 0x9,
    COLOR = SELECTORS + 0xA,
    MODE = SELECTORS + 0xB,
    ENABLE = SELECTORS + 0xF,
};

enum { FIRST_ACCESS = 0x0F, SECOND_ACCESS = 0xF0 };

enum { POSITION_MASK = 0x7F, CODE_MASK = 0x7F, BACKGROUND_CODE = 0x7E, BLANK_CODE = 0x7F };

/* Table 3-4 */
enum {
    CS_SIZE = 0x03,
    CS_OFF = 0,
    CS_LARGE = 1,
    CS_MIDDLE = 2,
    CS_SMALL = 3,
    CS_BITS_PER_LINE = 2
};

enum { CS_BOTH_SIZES = 0x0F, CS12_ESMZ = 0x80, CS34_BUFFERS = 0xF0 };
enum { COLOR_BACKGROUND_SHIFT = 4, COLOR_EFRG = 0x80 };
enum { MODE_DSPF = 0x01, MODE_SBS = 0x02, MODE_BKMF = 0x04, MODE_WSC = 0x08 };

/* Fig. 3-18 */
enum { MODE_ISDC = 0x30, MODE_ISDC_SHIFT = 4, MODE_SVD = 0x40, MODE_IOSD = 0x80 };

/* Toshiba's colour order is the reverse of Mitsubishi's. */
enum { AT_B = 0x01, AT_G = 0x02, AT_R = 0x04, AT_BLF = 0x08 };

#endif
