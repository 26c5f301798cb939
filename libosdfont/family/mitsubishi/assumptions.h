/* What we assume of the ROM and the order of several Mitsubishi families. */
#ifndef OSDF_FAMILY_MITSUBISHI_ASSUMPTIONS_H
#define OSDF_FAMILY_MITSUBISHI_ASSUMPTIONS_H

#include "chip/assumptions.h"

extern const struct osdf_assumption osdf_assume_checksum, osdf_assume_prom_map,
    osdf_assume_product_name, osdf_assume_program_start, osdf_assume_floppy;

#endif
