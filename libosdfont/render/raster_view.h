/* The raster and pin views: a pixel for each Tosc and half line. */
#ifndef OSDF_RENDER_RASTER_VIEW_H
#define OSDF_RENDER_RASTER_VIEW_H

#include "base/picture.h"
#include "render/rasteriser.h"

struct osdf_raster_view {
    uint32_t pixels[PIN_ALL + 1]; /* the four bytes for each state of the pins */
};

/* With a `pin` other than 0, the view shows only those bits. */
void osdf_raster_view_start(struct osdf_raster_view *view, osdf_pins pin);

void osdf_raster_view_row(const struct osdf_raster_view *view, struct osdf_row row, int width,
                          uint8_t *out);

#endif
