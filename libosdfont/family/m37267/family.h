/* The tables that make up the M37267 family. */
#ifndef OSDF_FAMILY_M37267_FAMILY_H
#define OSDF_FAMILY_M37267_FAMILY_H

#include "chip/assumptions.h"
#include "chip/registers.h"

extern const struct osdf_family osdf_m37267;
extern const struct osdf_register osdf_m37267_registers[];
extern const struct osdf_assumption *const osdf_m37267_display_assumptions[];

/* Of the ROM; pictures rest on it too. */
extern const struct osdf_assumption osdf_m37267_assume_rounding;

#endif
