/* One row of one block, as pin signals. */
#ifndef OSDF_RENDER_BLOCK_H
#define OSDF_RENDER_BLOCK_H

#include "screen/scene.h"

/* The part of a row from `left` up to `right`; `pins` is the row's first Tosc. */
struct osdf_strip {
    osdf_pins *pins;
    int left, right;
};

/* All that the block may paint, with its borders and what leans out of its last cell. */
struct osdf_box osdf_block_reach(const struct osdf_block *block);

/* Paints row `y` into a cleared strip. Bits past PIN_COVER mean nothing afterwards. */
void osdf_paint_block(const struct osdf_block *block, int y, struct osdf_strip strip);

#endif
