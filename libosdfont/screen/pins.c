#include "screen/pins.h"

#include <stdio.h>

osdf_pins osdf_rgbi_pins(unsigned bits)
{
    return (osdf_pins)(osdf_rgb_levels(bits) | (bits & 8 ? PIN_I1 : 0) | (bits & 16 ? PIN_I2 : 0));
}

const struct osdf_colors osdf_rgb_colors = {
    .pins = osdf_rgbi_pins, .count = 8, .names = OSDF_RGB_NAMES};
const struct osdf_colors osdf_only_black = {.pins = osdf_rgbi_pins, .count = 1, .names = "black"};

unsigned osdf_color_bits(const struct osdf_colors *colors, osdf_pins pins)
{
    unsigned bits = 0;
    while (bits < colors->count && colors->pins(bits) != (pins & PIN_COLOR))
        bits++;
    return bits;
}

struct osdf_color_name osdf_pins_name(osdf_pins pins)
{
    struct osdf_color_name name = {"none"};
    if (pins & (PIN_COLOR | PIN_OUT1))
        snprintf(name.text, sizeof name.text, "%.8s%s%s",
                 osdf_color_name(osdf_levels_color(pins & PIN_RGB)).text,
                 pins & PIN_I1 ? "+i1" : "", pins & PIN_I2 ? "+i2" : "");
    return name;
}

bool osdf_parse_pins(const char *text, osdf_pins *pins, bool *is_exact)
{
    struct osdf_span rest = osdf_span_of(text);
    int32_t color;
    if (!osdf_parse_color(osdf_take_field(&rest, "+"), &color))
        return false;
    *pins = 0;
    *is_exact = true;
    if (color == OSDF_TRANSPARENT)
        return rest.start == rest.end;
    unsigned levels = osdf_nearest_levels(color);
    *pins = (osdf_pins)(levels | PIN_OUT1);
    *is_exact = osdf_levels_color(levels) == color;
    while (rest.start < rest.end) {
        struct osdf_span pin = osdf_trim(osdf_take_field(&rest, "+"));
        if (!osdf_span_is(pin, "i1") && !osdf_span_is(pin, "i2"))
            return false;
        *pins |= osdf_span_is(pin, "i1") ? PIN_I1 : PIN_I2;
    }
    return true;
}
