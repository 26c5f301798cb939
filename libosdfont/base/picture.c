#include "base/picture.h"

#include <stdlib.h>
#include <string.h>

#include "base/color.h"

bool osdf_picture_new(struct osdf_picture *picture, int width, int height, osdfont_report *report)
{
    picture->width = width;
    picture->height = height;
    picture->rgba = osdf_allocate((size_t)width * (size_t)height, OSDF_PIXEL_SIZE, report);
    return picture->rgba != NULL;
}

void osdf_picture_free(struct osdf_picture *picture)
{
    free(picture->rgba);
    picture->rgba = NULL;
}

void osdf_picture_fill(struct osdf_picture *picture, int x, int y, int width, int height,
                       int32_t color)
{
    uint8_t pixel[OSDF_PIXEL_SIZE] = {0};
    if (color != OSDF_TRANSPARENT) {
        for (int i = 0; i < 3; i++)
            pixel[i] = (uint8_t)osdf_channel(color, i);
        pixel[3] = OSDF_OPAQUE;
    }
    int right = OSDF_MIN(x + width, picture->width), bottom = OSDF_MIN(y + height, picture->height);
    for (int row = OSDF_MAX(y, 0); row < bottom; row++)
        for (int column = OSDF_MAX(x, 0); column < right; column++)
            memcpy(osdf_pixel(picture, column, row), pixel, sizeof pixel);
}
