/* What the M37267 can show, and where its RAM and registers say so. */
#ifndef OSDF_FAMILY_M37267_MODES_H
#define OSDF_FAMILY_M37267_MODES_H

#include "family/m37267/display_assumptions.h"
#include "family/m37267/registers.h"
#include "family/mitsubishi/display.h"

enum { OSD_MODE, CCD_MODE };
enum { HIGH_BIT = 0x100, LOWEST_LINE = 1 };

static const struct osdf_attribute_bits ATTRIBUTES = {
    .flash = AT_FLASH, .underline = AT_UNDERLINE, .italic = AT_ITALIC};

static inline int osdf_m37267_code_address(int block, int column)
{
    return RAM + block * BLOCK_STRIDE + column;
}

/* Two blocks share a size register. */
static inline int size_address(int index)
{
    return CS + index / 2;
}

static inline int size_shift(int index)
{
    return index % 2 ? CS_BITS_PER_BLOCK : 0;
}

/* The line where mask mode 1 starts; 0 never matches [A:mask]. */
static inline int mask_line(const uint8_t *memory)
{
    return memory[MM1] | (memory[VP5] & VP5_MASK_MODE1 ? HIGH_BIT : 0);
}

extern const struct osdf_mode osdf_m37267_modes[];
static const struct osdf_mode *const MODES = osdf_m37267_modes;

#endif
