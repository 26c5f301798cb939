/* The "registers" of screen JSON: bytes and bits that go over all else. */
#ifndef OSDF_SCREEN_COMPILE_RAW_H
#define OSDF_SCREEN_COMPILE_RAW_H

#include "screen/compile/encoder.h"

/* Fills `encoder->raw`. */
bool osdf_read_raw_bits(struct osdf_encoder *encoder);

static inline uint8_t osdf_with_raw_bits(const struct osdf_encoder *encoder, int address,
                                         unsigned byte)
{
    return (uint8_t)((byte & ~(unsigned)encoder->raw->masks[address]) |
                     encoder->raw->values[address]);
}

#endif
