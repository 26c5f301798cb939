/* What the TMP47C can show, and where its RAM and registers say so. */
#ifndef OSDF_FAMILY_TMP47C_MODES_H
#define OSDF_FAMILY_TMP47C_MODES_H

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

extern const struct osdf_mode osdf_tmp47c_modes[];
static const struct osdf_mode *const MODES = osdf_tmp47c_modes;

#endif
