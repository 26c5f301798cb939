/* What we assume of the TMP47C's display. */
#ifndef OSDF_FAMILY_TMP47C_DISPLAY_ASSUMPTIONS_H
#define OSDF_FAMILY_TMP47C_DISPLAY_ASSUMPTIONS_H

#include "chip/assumptions.h"

extern const struct osdf_assumption osdf_tmp47c_assume_blink;
extern const struct osdf_assumption osdf_tmp47c_assume_fringe;
extern const struct osdf_assumption osdf_tmp47c_assume_smoothing;
extern const struct osdf_assumption osdf_tmp47c_assume_blanking;
extern const struct osdf_assumption osdf_tmp47c_assume_port_log;
extern const struct osdf_assumption osdf_tmp47c_assume_double_scan;
extern const struct osdf_assumption osdf_tmp47c_assume_overlap;
extern const struct osdf_assumption osdf_tmp47c_assume_line_counter;
extern const struct osdf_assumption osdf_tmp47c_assume_line_writes;
extern const struct osdf_assumption osdf_tmp47c_assume_write_time;

#endif
