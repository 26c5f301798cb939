/* What the displays of the two 16-block families, M37280 and M37271, have in common. */
#ifndef OSDF_FAMILY_MITSUBISHI_SIXTEEN_BLOCKS_H
#define OSDF_FAMILY_MITSUBISHI_SIXTEEN_BLOCKS_H

#include "family/mitsubishi/check.h"
#include "family/mitsubishi/sixteen_block_registers.h"

enum { HIGHEST_LINE = 0x3FF };

/* The bits are those of the M37280's block control, from bit 3 [A:size-bits]. */
extern const struct osdf_size osdf_sixteen_block_sizes[];

int osdf_sixteen_block_code_address(int block, int column);

/* Reads the control register that both families lay out alike. */
void osdf_decode_control(struct osdf_decoder *decoder);

/* Adds block `index`, with its position and border, and no cell. `tc` is the unit of the gap before
 * it and of its border. */
struct osdf_block *osdf_start_block(struct osdf_decoder *decoder, int index,
                                    const struct osdf_mode *mode, const struct osdf_size *size,
                                    int tc, osdf_pins border);

/* Narrows `box` to the top and bottom boundaries. */
void osdf_decode_top_and_bottom(struct osdf_decoder *decoder, struct osdf_box *box);

/* Whether a cell's background is dark in this field. */
bool osdf_background_is_flashed(const struct osdf_decoder *decoder, const struct osdf_cell *cell);

/* Hides what an italic cell spills into a background that is flashed. */
void osdf_flash_spills(const struct osdf_decoder *decoder, struct osdf_block *block);

/* Checks the rules for blocks that overlap, in one layer or in two. */
void osdf_check_overlaps(struct osdf_decoder *decoder);

/* Checks that the OSC1 pins are no port, and have this bit of CS, if a block runs on them. */
void osdf_check_osc1_pins(struct osdf_decoder *decoder, unsigned oscillates_bit);

#endif
