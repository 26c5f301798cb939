/* What firmware writes alike to the two 16-block families, M37280 and M37271. */
#ifndef OSDF_FAMILY_MITSUBISHI_SIXTEEN_BLOCK_WRITES_H
#define OSDF_FAMILY_MITSUBISHI_SIXTEEN_BLOCK_WRITES_H

#include "family/mitsubishi/setup.h"
#include "family/mitsubishi/sixteen_blocks.h"

extern const struct osdf_bits osdf_sixteen_block_latches[];

unsigned osdf_sixteen_block_bits(int index, int address);

/* Writes the horizontal position and the control register, but for its window bit. */
void osdf_encode_control(struct osdf_encoder *encoder);
void osdf_encode_top_and_bottom(struct osdf_encoder *encoder, int top, int bottom);
void osdf_encode_position(struct osdf_encoder *encoder, int index, const struct osdf_line *line);

/* Where CS keeps the kind of oscillator. */
struct osdf_oscillator_bits {
    unsigned oscillates, is_ceramic;
};

/* The bits of CS for a snapshot, which takes an oscillator that is not stated to be LC. */
unsigned osdf_oscillator_bits(struct osdf_encoder *encoder, struct osdf_oscillator_bits bits);

/* Starts the oscillator, if a block runs on it. */
void osdf_set_up_osc1(struct osdf_setup *setup, struct osdf_oscillator_bits bits);

#endif
