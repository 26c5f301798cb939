/* The steps of the M37267's display, which display.c lists. */
#ifndef OSDF_FAMILY_M37267_HOOKS_H
#define OSDF_FAMILY_M37267_HOOKS_H

#include "family/m37267/modes.h"

extern const struct osdf_timing osdf_m37267_timing;

void osdf_m37267_decode(struct osdf_decoder *decoder);
void osdf_m37267_check(struct osdf_decoder *decoder);
void osdf_m37267_encode_screen(struct osdf_encoder *encoder);
void osdf_m37267_encode_block(struct osdf_encoder *encoder, int index,
                              const struct osdf_line *line);

#endif
