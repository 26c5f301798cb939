/* What the files of the TMP47C's display share. */
#ifndef OSDF_FAMILY_TMP47C_DISPLAY_H
#define OSDF_FAMILY_TMP47C_DISPLAY_H

#include "family/tmp47c/display_assumptions.h"
#include "family/tmp47c/registers.h"
#include "screen/compile/encoder.h"
#include "screen/decoder.h"

static inline int osdf_tmp47c_code_address(int line, int column)
{
    return (line * LINE_STRIDE + column) * BYTES_PER_CELL;
}

/* Two lines share a size register. */
static inline int size_address(int index)
{
    return CS12 + index / 2;
}

static inline int size_shift(int index)
{
    return index % 2 ? CS_BITS_PER_LINE : 0;
}

extern const struct osdf_colors osdf_tmp47c_colors;
extern const struct osdf_size osdf_tmp47c_sizes[];

/* NULL if line `index` is off. */
static inline const struct osdf_size *size_of_line(const uint8_t *memory, int index)
{
    return osdf_size_for(osdf_tmp47c_sizes,
                         (memory[size_address(index)] >> size_shift(index)) & CS_SIZE);
}

/* The scan line where line `index` starts. */
static inline int start_of_line(const uint8_t *memory, int index)
{
    return (memory[VS + 2 * index] & POSITION_MASK) * (memory[MODE] & MODE_WSC ? 4 : 2);
}

extern const struct osdf_ports osdf_tmp47c_ports;

/* The display line counter, which port 1A reads. */
unsigned osdf_tmp47c_lines_done(const struct osdf_scan *scan);

/* Section 3.2.3 (1), note 2. */
void osdf_tmp47c_check_gap(const struct osdf_block *a, const struct osdf_block *b,
                           struct osdf_place at);

extern const struct osdf_mode osdf_tmp47c_modes[];
static const struct osdf_mode *const MODES = osdf_tmp47c_modes;

extern const struct osdf_timing osdf_tmp47c_timing;

void osdf_tmp47c_decode(struct osdf_decoder *decoder);
void osdf_tmp47c_check(struct osdf_decoder *decoder);
void osdf_tmp47c_encode_screen(struct osdf_encoder *encoder);
void osdf_tmp47c_encode_block(struct osdf_encoder *encoder, int index,
                              const struct osdf_line *line);

#endif
