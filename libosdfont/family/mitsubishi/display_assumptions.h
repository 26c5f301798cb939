/* What we assume of the display of several Mitsubishi families. */
#ifndef OSDF_FAMILY_MITSUBISHI_DISPLAY_ASSUMPTIONS_H
#define OSDF_FAMILY_MITSUBISHI_DISPLAY_ASSUMPTIONS_H

#include "chip/assumptions.h"

extern const struct osdf_assumption osdf_assume_tdef, osdf_assume_cc_rows, osdf_assume_italic,
    osdf_assume_border, osdf_assume_window, osdf_assume_bi_scan, osdf_assume_raster,
    osdf_assume_raster_out2, osdf_assume_slicer_clock, osdf_assume_vsync_edge,
    osdf_assume_write_time;

#endif
