/* The assumptions that the four Mitsubishi families share. */
#ifndef OSDF_FAMILY_MITSUBISHI_ASSUMPTIONS_H
#define OSDF_FAMILY_MITSUBISHI_ASSUMPTIONS_H

#include "chip/chip.h"

extern const struct osdf_assumption osdf_assume_checksum, osdf_assume_prom_map,
    osdf_assume_product_name, osdf_assume_program_start, osdf_assume_tdef, osdf_assume_cc_rows,
    osdf_assume_italic, osdf_assume_border, osdf_assume_window, osdf_assume_bi_scan,
    osdf_assume_raster;

#endif
