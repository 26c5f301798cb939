/* The common half line, of one block of plain 16-dot text, straight to pixels: eight at a time
 * under bit masks, with no row of pins between. It draws what the rasteriser would. */
#ifndef OSDF_RENDER_SHORTCUT_H
#define OSDF_RENDER_SHORTCUT_H

#include "base/picture.h"
#include "render/rasteriser.h"

enum { OSDF_MOST_WIDENING = 3, OSDF_PIXELS_AT_ONCE = 8 };

/* A cell's pixels. `other` is the border's, or that of what leans in from the left. */
struct osdf_shortcut_cell {
    uint32_t paper, ink_change, other_change; /* the last two are XORed with the first */
    const uint16_t *rows;                     /* of the glyph */
    uint64_t ink, spill, border, underline;   /* all ones if the cell shows that */
    bool is_slanted;
};

struct osdf_shortcut {
    _Alignas(max_align_t)
        uint32_t masks[UINT8_MAX + 1][OSDF_PIXELS_AT_ONCE]; /* all ones for each set bit */
    uint32_t widened[OSDF_MOST_WIDENING][UINT8_MAX + 1];    /* with each bit once, twice, ... */
    const struct osdf_block *block; /* that `cells` are of; NULL makes them anew */
    bool suits_block;
    int step; /* the Tosc that a bit of a mask stands for */
    struct osdf_shortcut_cell cells[OSDF_MOST_CELLS + 2]; /* with an empty one at each end */
};

/* Most of a raster is clear, which memset() fills fastest. */
static inline void osdf_fill_pixels(uint8_t *out, uint32_t pixel, int count)
{
    if (pixel)
        osdf_repeat_pixel(out, &pixel, count);
    else
        memset(out, 0, (size_t)count * OSDF_PIXEL_SIZE);
}

void osdf_shortcut_start(struct osdf_shortcut *shortcut);

/* Draws the row's `length` pixels, from `pixels` for each state of the pins. False if the row is
 * not of that kind. */
bool osdf_shortcut_row(struct osdf_shortcut *shortcut, const struct osdf_stack *stack,
                       const uint32_t *pixels, int length, uint8_t *out);

#endif
