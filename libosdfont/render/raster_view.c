#include "render/raster_view.h"

#include <string.h>

enum { HALF_OPAQUE = 128 };

static uint32_t pixel_for(unsigned pins, unsigned pin)
{
    uint8_t bytes[OSDF_PIXEL_SIZE] = {0, 0, 0, OSDF_OPAQUE};
    for (int i = 0; i < 3; i++)
        bytes[i] = (uint8_t)(pin ? (pins & pin) * OSDF_OPAQUE / pin : osdf_pin_level(pins, i));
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
    osdf_shortcut_start(&view->shortcut);
}

static void put_row(const struct osdf_raster_view *view, struct osdf_row row, int width,
                    uint8_t *out)
{
    int right = OSDF_MIN(row.right, width), left = OSDF_MIN(row.left, right);
    uint32_t rest = view->pixels[row.rest & PIN_ALL];
    osdf_fill_pixels(out, rest, left);
    for (int x = left; x < right; x++)
        memcpy(out + x * OSDF_PIXEL_SIZE, &view->pixels[row.pins[x] & PIN_ALL], OSDF_PIXEL_SIZE);
    osdf_fill_pixels(out + right * OSDF_PIXEL_SIZE, rest, width - right);
}

static void draw_half(struct osdf_raster_view *view, struct osdf_rasteriser *rasteriser,
                      const struct osdf_stack *stack, int width, uint8_t *out)
{
    int length = OSDF_MIN(rasteriser->lengths[stack->clock], width);
    if (osdf_shortcut_row(&view->shortcut, stack, view->pixels, length, out))
        osdf_fill_pixels(out + length * OSDF_PIXEL_SIZE,
                         view->pixels[osdf_over_raster(stack->scene, 0) & PIN_ALL], width - length);
    else
        put_row(view, osdf_rasterise(rasteriser, stack), width, out);
}

void osdf_raster_view_line(struct osdf_raster_view *view, struct osdf_rasteriser *rasteriser,
                           const struct osdf_circuit *circuit, int width, uint8_t *const halves[2])
{
    if (circuit->is_new)
        view->shortcut.block = NULL;
    struct osdf_stack upper = osdf_stack_at(circuit, 0), lower = osdf_stack_at(circuit, 1);
    if (halves[0])
        draw_half(view, rasteriser, &upper, width, halves[0]);
    if (halves[0] && halves[1] && osdf_halves_match(&upper))
        memmove(halves[1], halves[0], (size_t)width * OSDF_PIXEL_SIZE);
    else if (halves[1])
        draw_half(view, rasteriser, &lower, width, halves[1]);
}
