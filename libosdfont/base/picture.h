/* RGBA pictures, and PNG files of them. Sheets, charts and screens all use these. */
#ifndef OSDF_BASE_PICTURE_H
#define OSDF_BASE_PICTURE_H

#include "base/file.h"

enum { OSDF_PIXEL_SIZE = 4, OSDF_OPAQUE = 255 };

struct osdf_picture {
    int width, height;
    uint8_t *rgba;
};

static inline uint8_t *osdf_pixel(const struct osdf_picture *picture, int x, int y)
{
    return picture->rgba + ((size_t)y * (size_t)picture->width + (size_t)x) * OSDF_PIXEL_SIZE;
}

static inline int32_t osdf_pixel_color(const uint8_t *pixel)
{
    return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}

/* Makes a transparent picture. */
bool osdf_picture_new(struct osdf_picture *picture, int width, int height, osdfont_report *report);
void osdf_picture_free(struct osdf_picture *picture);

/* `color` is 0xRRGGBB or OSDF_TRANSPARENT. The rectangle is clipped. */
void osdf_picture_fill(struct osdf_picture *picture, int x, int y, int width, int height,
                       int32_t color);

/* Reads any PNG as stored: no gamma or profile is applied, and 16 bits are rounded to 8. */
bool osdf_png_read(const osdfont_file *file, struct osdf_picture *picture, osdfont_report *report);

/* Adds a PNG to `out`, which fails if this does. Without `alpha` all pixels are taken as opaque. */
void osdf_png_write(const struct osdf_picture *picture, bool alpha, struct osdf_buffer *out);

#endif
