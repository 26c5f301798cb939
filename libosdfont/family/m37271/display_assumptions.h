/* What we assume of the M37271's display. */
#ifndef OSDF_FAMILY_M37271_DISPLAY_ASSUMPTIONS_H
#define OSDF_FAMILY_M37271_DISPLAY_ASSUMPTIONS_H

#include "family/mitsubishi/display_assumptions.h"

extern const struct osdf_assumption osdf_m37271_assume_out_table;
extern const struct osdf_assumption osdf_m37271_assume_extra_font;
extern const struct osdf_assumption osdf_m37271_assume_flash;
extern const struct osdf_assumption osdf_m37271_assume_mixing;
extern const struct osdf_assumption osdf_m37271_assume_intensity;
extern const struct osdf_assumption osdf_m37271_assume_raster;

#endif
