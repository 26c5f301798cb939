/* The tables that make up the M37280 family. */
#ifndef OSDF_FAMILY_M37280_FAMILY_H
#define OSDF_FAMILY_M37280_FAMILY_H

#include "chip/assumptions.h"
#include "chip/registers.h"

extern const struct osdf_family osdf_m37280;
extern const struct osdf_register osdf_m37280_registers[];
extern const struct osdf_assumption *const osdf_m37280_display_assumptions[];

/* Of the ROM; pictures rest on it too. */
extern const struct osdf_assumption osdf_m37280_assume_plane_order;

#endif
