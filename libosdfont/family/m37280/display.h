/* What the M37280's decoder and encoder share. */
#ifndef OSDF_FAMILY_M37280_DISPLAY_H
#define OSDF_FAMILY_M37280_DISPLAY_H

#include "family/m37280/registers.h"
#include "family/mitsubishi/sixteen_blocks.h"

/* In the order of the mode bits. */
enum { OSD_MODE, CC_MODE, CDOSD_MODE, MODE_COUNT };
enum { COLOR_BANK = 1, HIGHEST_TOSC = 0x7FF };

/* For each mode, its bit of OC2 and of OC3. */
static const uint8_t LAYER2_BITS[MODE_COUNT] = {OC2_OSD_ON_LAYER2, 0, OC2_CDOSD_ON_LAYER2};
static const uint8_t WINDOW_BITS[MODE_COUNT] = {OC3_OSD_WINDOW, OC3_CC_WINDOW, OC3_CDOSD_WINDOW};

static const struct osdf_attribute_bits ATTRIBUTES = {RC1_FLASH, RC1_UNDERLINE, RC1_ITALIC};

extern const struct osdf_colors osdf_m37280_colors;
extern const struct osdf_size osdf_m37280_sprite_sizes[];

void osdf_m37280_encode(struct osdf_encoder *encoder);

#endif
