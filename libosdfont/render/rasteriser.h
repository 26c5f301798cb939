/* What the beam meets to pin signals, a half line at a time: layers, windows, blanks and the raster
 * colour. */
#ifndef OSDF_RENDER_RASTERISER_H
#define OSDF_RENDER_RASTERISER_H

#include "screen/circuit.h"

/* Past the widest block at the farthest position. */
enum { OSDF_LONGEST_ROW = 7168 };

struct osdf_rasteriser {
    int lengths[OSDF_CLOCKS]; /* of a row, for each clock */
    osdf_pins rows[2][OSDF_LONGEST_ROW];
};

/* What one half line crosses. */
struct osdf_stack {
    const struct osdf_scene *scene;
    int y;
    const struct osdf_block *layers[OSDF_LAYERS]; /* or NULL */
    int rows[OSDF_LAYERS];                        /* in each block, from its top */
    enum osdf_clock clock;
};

/* Of the line that the circuit is on; `half` is 0 or 1. */
struct osdf_stack osdf_stack_at(const struct osdf_circuit *circuit, int half);

/* Whether the two halves of a line give the same signals. */
bool osdf_halves_match(const struct osdf_stack *upper);

/* `pins` holds from `left` up to `right`; elsewhere the row is `rest`. */
struct osdf_row {
    const osdf_pins *pins;
    int left, right;
    osdf_pins rest, blanking;
    enum osdf_clock clock;
};

/* The row lasts until the next call. Bits past PIN_ALL mean nothing. */
struct osdf_row osdf_rasterise(struct osdf_rasteriser *rasteriser, const struct osdf_stack *stack);

static inline osdf_pins osdf_pins_at(const struct osdf_row *row, int x)
{
    return (x >= row->left && x < row->right ? row->pins[x] : row->rest) & PIN_ALL;
}

/* What the blocks' `pins` become inside the picture. */
static inline osdf_pins osdf_over_raster(const struct osdf_scene *scene, osdf_pins pins)
{
    return (osdf_pins)(pins | (pins & (PIN_COLOR | PIN_OUT1) ? 0 : scene->raster) |
                       scene->everywhere);
}

#endif
