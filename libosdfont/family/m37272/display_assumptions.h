/* What we assume of the M37272's display. */
#ifndef OSDF_FAMILY_M37272_DISPLAY_ASSUMPTIONS_H
#define OSDF_FAMILY_M37272_DISPLAY_ASSUMPTIONS_H

#include "family/mitsubishi/display_assumptions.h"

extern const struct osdf_assumption osdf_m37272_assume_out_table;

#endif
