/* What the M37271 can show, and where its RAM and registers say so. */
#ifndef OSDF_FAMILY_M37271_MODES_H
#define OSDF_FAMILY_M37271_MODES_H

#include "family/m37271/display_assumptions.h"
#include "family/m37271/registers.h"
#include "family/mitsubishi/sixteen_block_writes.h"

/* In the order of the mode bits. */
enum { OSD_MODE, CC_MODE, EXOSD_MODE };
enum { EXTRA_BANK = 1 };

/* The values of RC_CC_INTERRUPTS. */
enum { MENUS_INTERRUPT, CAPTIONS_INTERRUPT };

static const struct osdf_attribute_bits ATTRIBUTES = {
    .flash = RC1_FLASH, .underline = RC1_UNDERLINE, .italic = RC1_ITALIC};

static const struct osdf_oscillator_bits OSCILLATOR_BITS = {.oscillates = CS_OSCILLATES,
                                                            .is_ceramic = CS_CERAMIC};

static inline int color2_address(int block, int column)
{
    return osdf_sixteen_block_code_address(block, 0) +
           (column < COLOR2_SPLIT ? COLOR2_OFFSET + column
                                  : COLOR2_LATER_OFFSET + column - COLOR2_SPLIT);
}

/* Of the raster, the extra font and borders. */
extern const struct osdf_colors osdf_m37271_screen_colors;

extern const struct osdf_mode osdf_m37271_modes[];
static const struct osdf_mode *const MODES = osdf_m37271_modes;

#endif
