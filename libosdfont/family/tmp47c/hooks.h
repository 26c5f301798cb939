/* The steps of the TMP47C's display, which display.c lists. */
#ifndef OSDF_FAMILY_TMP47C_HOOKS_H
#define OSDF_FAMILY_TMP47C_HOOKS_H

#include "family/tmp47c/modes.h"

extern const struct osdf_timing osdf_tmp47c_timing;

void osdf_tmp47c_decode(struct osdf_decoder *decoder);
void osdf_tmp47c_check(struct osdf_decoder *decoder);
void osdf_tmp47c_encode_screen(struct osdf_encoder *encoder);
void osdf_tmp47c_encode_block(struct osdf_encoder *encoder, int index,
                              const struct osdf_line *line);

extern const struct osdf_ports osdf_tmp47c_ports;

/* The display line counter, which port 1A reads. */
unsigned osdf_tmp47c_lines_done(const struct osdf_scan *scan);

/* Section 3.2.3 (1), note 2. */
void osdf_tmp47c_check_gap(const struct osdf_block *a, const struct osdf_block *b,
                           struct osdf_place at);

#endif
