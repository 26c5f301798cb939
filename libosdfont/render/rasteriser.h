/* Scenes to pin signals, a half line at a time: layers, windows, blanks and the raster colour. */
#ifndef OSDF_RENDER_RASTERISER_H
#define OSDF_RENDER_RASTERISER_H

#include "chip/television.h"
#include "screen/scene.h"

/* Past the widest block at the farthest position. */
enum { OSDF_LONGEST_ROW = 7168 };

struct osdf_rasteriser {
    const struct osdf_scene *scenes; /* the snapshots; a later one has the rows of its blocks */
    size_t scene_count;
    int lengths[2]; /* of a row, for each clock */
    osdf_pins rows[2][OSDF_LONGEST_ROW];
};

/* `pins` holds from `left` up to `right`; elsewhere the row is `rest`. */
struct osdf_row {
    const osdf_pins *pins;
    int left, right;
    osdf_pins rest, blanking;
    enum osdf_clock clock;
};

/* The row lasts until the next call. Bits past PIN_ALL mean nothing. */
struct osdf_row osdf_rasterise(struct osdf_rasteriser *rasteriser, int y);

static inline osdf_pins osdf_pins_at(const struct osdf_row *row, int x)
{
    return (x >= row->left && x < row->right ? row->pins[x] : row->rest) & PIN_ALL;
}

#endif
