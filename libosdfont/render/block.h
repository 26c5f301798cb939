/* One row of one block, as pin signals. */
#ifndef OSDF_RENDER_BLOCK_H
#define OSDF_RENDER_BLOCK_H

#include "screen/scene.h"

/* The part of a row from `left` up to `right`; `pins` is the row's first Tosc. */
struct osdf_strip {
    osdf_pins *pins;
    int left, right;
};

/* Marks font and border, with which an underlay is mixed. */
enum { OSDF_FRONT = PIN_COVER << 1 };

enum { OSDF_NO_ROW = -1 };

/* Where a half line cuts the glyphs of one dot size. */
struct osdf_slice {
    int row, above, below; /* at the half line, and a border's height from it; or OSDF_NO_ROW */
    int seam;              /* the upper of the two rows whose meeting is nearest; or OSDF_NO_ROW */
    int dot_width, border_width;
    int slant;
};

/* `row` counts half lines from the block's top. `scale` is 2 for a doubled cell, else 1. */
struct osdf_slice osdf_slice_at(const struct osdf_block *block, int row, int scale);

/* Whether `row` and the next are painted alike. */
bool osdf_block_rows_match(const struct osdf_block *block, int row);

static inline bool osdf_is_underline(const struct osdf_block *block, int row)
{
    int below_top = row / block->dot_height - block->mode->underline_row;
    return below_top >= 0 && below_top < block->mode->underline_rows;
}

/* What the cell's dots show while they are lit or flashed off; 0 is nothing. */
static inline osdf_pins osdf_ink_of(const struct osdf_cell *cell, bool is_lit)
{
    if (is_lit)
        return cell->ink | OSDF_FRONT;
    return cell->flashed_ink ? cell->flashed_ink | OSDF_FRONT : 0;
}

/* All that the block may paint, with its borders and what leans out of its last cell. */
struct osdf_box osdf_block_reach(const struct osdf_block *block);

/* Paints `row` into a cleared strip. Bits past PIN_COVER mean nothing afterwards. */
void osdf_paint_block(const struct osdf_block *block, int row, struct osdf_strip strip);

#endif
