/* The tables that make up the TMP47C family. */
#ifndef OSDF_FAMILY_TMP47C_FAMILY_H
#define OSDF_FAMILY_TMP47C_FAMILY_H

#include "chip/assumptions.h"
#include "chip/registers.h"

extern const struct osdf_family osdf_tmp47c;
extern const struct osdf_register osdf_tmp47c_registers[];
extern const struct osdf_assumption *const osdf_tmp47c_display_assumptions[];

/* Of the ROM; pictures rest on it too. */
extern const struct osdf_assumption osdf_tmp47c_assume_fixed_codes;

#endif
