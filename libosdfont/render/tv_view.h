/* The TV view: the pins' effect on the video, averaged over each pixel's area in linear light, so
 * that equal dots give equal light wherever they fall. */
#ifndef OSDF_RENDER_TV_VIEW_H
#define OSDF_RENDER_TV_VIEW_H

#include "render/field.h"
#include "render/video.h"
#include "render/window.h"

enum { OSDF_LARGEST_TV_SIDE = 4096, OSDF_LIGHT_STEPS = 1 << 14 };

struct osdf_tv_view {
    int width, height;
    struct osdf_video video;
    int32_t tints[2];   /* what I1 and I2 multiply a colour by */
    osdf_pins blanking; /* in place of the scene's pin, if not 0 */
    float light[UINT8_MAX + 1];
    uint8_t signal[OSDF_LIGHT_STEPS + 1];
    int held; /* the half line in `row` */
    uint8_t row[OSDF_LARGEST_TV_SIDE * OSDF_PIXEL_SIZE];
    float sums[OSDF_LARGEST_TV_SIDE * OSDF_PIXEL_SIZE];
};

/* Reads the options background, i1, i2 and blanking. The caller frees `video.picture`. */
bool osdf_tv_view_start(struct osdf_tv_view *view, struct osdf_options *options, int width,
                        int height);

/* Draws pixel row `y`. A picture's rows are drawn in order from 0. */
void osdf_tv_view_row(struct osdf_tv_view *view, struct osdf_field *field,
                      const struct osdf_tv_window *window, int y, uint8_t *out);

#endif
