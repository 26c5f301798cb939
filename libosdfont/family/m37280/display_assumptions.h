/* What we assume of the M37280's display. */
#ifndef OSDF_FAMILY_M37280_DISPLAY_ASSUMPTIONS_H
#define OSDF_FAMILY_M37280_DISPLAY_ASSUMPTIONS_H

#include "family/mitsubishi/display_assumptions.h"

extern const struct osdf_assumption osdf_m37280_assume_size_bits;
extern const struct osdf_assumption osdf_m37280_assume_sprite_size;
extern const struct osdf_assumption osdf_m37280_assume_sprite_position;
extern const struct osdf_assumption osdf_m37280_assume_solid_ends;
extern const struct osdf_assumption osdf_m37280_assume_solid_out2;
extern const struct osdf_assumption osdf_m37280_assume_red_bits;

#endif
