#include "render/raster_view.h"

#include <string.h>

enum { HALF_OPAQUE = 128 };

static uint32_t pixel_for(unsigned pins, unsigned pin)
{
    uint8_t bytes[OSDF_PIXEL_SIZE] = {0, 0, 0, OSDF_OPAQUE};
    for (int i = 0; i < 3; i++)
        bytes[i] = (uint8_t)(pin ? (pins & pin) * OSDF_OPAQUE / pin
                                 : (pins >> 2 * i & 3) * OSDF_LEVEL_STEP);
    if (!pin && !(pins & (PIN_RGB | PIN_OUT1 | PIN_Y)))
        bytes[3] = pins ? HALF_OPAQUE : 0;
    uint32_t pixel;
    memcpy(&pixel, bytes, sizeof pixel);
    return pixel;
}

void osdf_raster_view_start(struct osdf_raster_view *view, osdf_pins pin)
{
    for (unsigned pins = 0; pins <= PIN_ALL; pins++)
        view->pixels[pins] = pixel_for(pins, pin);
}

void osdf_raster_view_row(const struct osdf_raster_view *view, struct osdf_row row, int width,
                          uint8_t *out)
{
    int right = OSDF_MIN(row.right, width), left = OSDF_MIN(row.left, right);
    const uint32_t *rest = &view->pixels[row.rest & PIN_ALL];
    osdf_repeat_pixel(out, rest, left);
    for (int x = left; x < right; x++)
        memcpy(out + x * OSDF_PIXEL_SIZE, &view->pixels[row.pins[x] & PIN_ALL], OSDF_PIXEL_SIZE);
    osdf_repeat_pixel(out + right * OSDF_PIXEL_SIZE, rest, width - right);
}
