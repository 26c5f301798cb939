/* The tables that make up the M37271 family. */
#ifndef OSDF_FAMILY_M37271_FAMILY_H
#define OSDF_FAMILY_M37271_FAMILY_H

#include "chip/assumptions.h"
#include "chip/registers.h"

extern const struct osdf_family osdf_m37271;
extern const struct osdf_register osdf_m37271_registers[];
extern const struct osdf_assumption *const osdf_m37271_display_assumptions[];

#endif
