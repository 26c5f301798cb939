/* The programme behind the OSD in the TV view: a colour, a picture, or the default gradient. */
#ifndef OSDF_RENDER_VIDEO_H
#define OSDF_RENDER_VIDEO_H

#include "base/options.h"
#include "base/picture.h"

struct osdf_video {
    struct osdf_picture picture; /* of the view's size; else `rgba` is NULL */
    int32_t top, bottom;         /* the colours if there is no picture */
};

/* Reads the "background" option, and stretches a picture to `width` x `height`. */
bool osdf_video_start(struct osdf_video *video, struct osdf_options *options, int width,
                      int height);

/* The colour `row` of `rows` down, where there is no picture. */
void osdf_video_color(const struct osdf_video *video, int row, int rows,
                      uint8_t pixel[OSDF_PIXEL_SIZE]);

#endif
