/* What we assume of the M37267's display. */
#ifndef OSDF_FAMILY_M37267_DISPLAY_ASSUMPTIONS_H
#define OSDF_FAMILY_M37267_DISPLAY_ASSUMPTIONS_H

#include "family/mitsubishi/display_assumptions.h"

extern const struct osdf_assumption osdf_m37267_assume_cc_rows;
extern const struct osdf_assumption osdf_m37267_assume_italic;
extern const struct osdf_assumption osdf_m37267_assume_registers;
extern const struct osdf_assumption osdf_m37267_assume_flash;
extern const struct osdf_assumption osdf_m37267_assume_background;
extern const struct osdf_assumption osdf_m37267_assume_mask;
extern const struct osdf_assumption osdf_m37267_assume_tdef;
extern const struct osdf_assumption osdf_m37267_assume_solid_space;
extern const struct osdf_assumption osdf_m37267_assume_raster;
extern const struct osdf_assumption osdf_m37267_assume_vp_range;

#endif
