/* What the M37272 can show, and where its RAM and registers say so. */
#ifndef OSDF_FAMILY_M37272_MODES_H
#define OSDF_FAMILY_M37272_MODES_H

#include "family/m37272/display_assumptions.h"
#include "family/m37272/registers.h"
#include "family/mitsubishi/display.h"

enum { OSD_MODE, CC_MODE };

/* The notes of the VP and WN registers. */
enum { LOWEST_LINE = 1, HIGH_BIT = 0x100 };

static const struct osdf_attribute_bits ATTRIBUTES = {
    .flash = RA_FLASH, .underline = RA_UNDERLINE, .italic = RA_ITALIC};

static inline int osdf_m37272_code_address(int block, int column)
{
    return RAM + block * BLOCK_STRIDE + column;
}

extern const struct osdf_mode osdf_m37272_modes[];
static const struct osdf_mode *const MODES = osdf_m37272_modes;

#endif
