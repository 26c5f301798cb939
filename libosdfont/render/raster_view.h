/* The raster and pin views: a pixel for each Tosc and half line. */
#ifndef OSDF_RENDER_RASTER_VIEW_H
#define OSDF_RENDER_RASTER_VIEW_H

#include "base/picture.h"
#include "render/shortcut.h"

struct osdf_raster_view {
    uint32_t pixels[PIN_ALL + 1]; /* the four bytes for each state of the pins */
    struct osdf_shortcut shortcut;
};

/* With a `pin` other than 0, the view shows only those bits. */
void osdf_raster_view_start(struct osdf_raster_view *view, osdf_pins pin);

/* Draws the line that the circuit is on, `width` pixels to each of `halves` that is not NULL. Call
 * it for every line. */
void osdf_raster_view_line(struct osdf_raster_view *view, struct osdf_rasteriser *rasteriser,
                           const struct osdf_circuit *circuit, int width, uint8_t *const halves[2]);

#endif
