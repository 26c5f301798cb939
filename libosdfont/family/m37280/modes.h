/* What the M37280 can show, and where its RAM and registers say so. */
#ifndef OSDF_FAMILY_M37280_MODES_H
#define OSDF_FAMILY_M37280_MODES_H

#include "family/m37280/display_assumptions.h"
#include "family/m37280/registers.h"
#include "family/mitsubishi/sixteen_block_writes.h"

/* In the order of the mode bits. */
enum { OSD_MODE, CC_MODE, CDOSD_MODE, MODE_COUNT };
enum { COLOR_BANK = 1, HIGHEST_TOSC = 0x7FF };

/* For each mode, its bit of OC2 and of OC3. */
static const uint8_t LAYER2_BITS[MODE_COUNT] = {
    [OSD_MODE] = OC2_OSD_ON_LAYER2, [CDOSD_MODE] = OC2_CDOSD_ON_LAYER2};
static const uint8_t WINDOW_BITS[MODE_COUNT] = {
    [OSD_MODE] = OC3_OSD_WINDOW, [CC_MODE] = OC3_CC_WINDOW, [CDOSD_MODE] = OC3_CDOSD_WINDOW};

static const struct osdf_attribute_bits ATTRIBUTES = {
    .flash = RC1_FLASH, .underline = RC1_UNDERLINE, .italic = RC1_ITALIC};

static const struct osdf_oscillator_bits OSCILLATOR_BITS = {.oscillates = CS_OSCILLATES,
                                                            .is_ceramic = CS_CERAMIC};

/* The values of OC2_LAYER2_INTERRUPTS. */
enum { LAYER1_INTERRUPTS, LAYER2_INTERRUPTS };

extern const struct osdf_colors osdf_m37280_colors;
extern const struct osdf_size osdf_m37280_sprite_sizes[];

extern const struct osdf_mode osdf_m37280_modes[];
static const struct osdf_mode *const MODES = osdf_m37280_modes;

#endif
