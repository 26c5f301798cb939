/* Where a TV's lines and picture lie, in each of the chip's clocks. */
#ifndef OSDF_RENDER_WINDOW_H
#define OSDF_RENDER_WINDOW_H

#include "screen/display.h"

/* The part of the raster that the picture shows. */
struct osdf_tv_window {
    double left[OSDF_CLOCKS], width[OSDF_CLOCKS]; /* in Tosc */
    int top, height;                              /* in half lines */
};

struct osdf_geometry {
    double mhz[OSDF_CLOCKS];
    int lengths[OSDF_CLOCKS]; /* of a line, in Tosc */
    int half_lines;
    struct osdf_tv_window window;
};

/* With `is_double`, for a TV that scans twice the lines, each half as long. */
struct osdf_geometry osdf_geometry_of(const struct osdf_display *display,
                                      struct osdf_setting setting, bool is_double);

#endif
