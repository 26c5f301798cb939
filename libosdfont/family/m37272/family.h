/* The tables that make up the M37272 family. */
#ifndef OSDF_FAMILY_M37272_FAMILY_H
#define OSDF_FAMILY_M37272_FAMILY_H

#include "chip/assumptions.h"
#include "chip/registers.h"

extern const struct osdf_family osdf_m37272;
extern const struct osdf_register osdf_m37272_registers[];
extern const struct osdf_assumption *const osdf_m37272_display_assumptions[];

#endif
