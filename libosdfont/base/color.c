#include "base/color.h"

#include <stdio.h>

#include "base/number.h"

/* In the order of the R, G and B bits. */
static const char *const NAMES[] = {"black", "red",     "green", "yellow",
                                    "blue",  "magenta", "cyan",  "white"};

bool osdf_parse_color(struct osdf_span text, int32_t *color)
{
    text = osdf_trim(text);
    *color = OSDF_TRANSPARENT;
    if (osdf_span_is(text, "transparent") || osdf_span_is(text, "none"))
        return true;
    for (unsigned bits = 0; bits < OSDF_COUNT(NAMES); bits++) {
        if (osdf_span_is(text, NAMES[bits])) {
            *color = osdf_levels_color(osdf_rgb_levels(bits));
            return true;
        }
    }
    if (text.start < text.end && *text.start == '#')
        text.start++;
    size_t digits = osdf_span_size(text);
    if ((digits != 3 && digits != 6) || osdf_hex_run(text) != digits)
        return false;
    *color = 0;
    for (size_t i = 0; i < 6; i++)
        *color = *color * 16 + osdf_hex_digit(text.start[digits == 3 ? i / 2 : i]);
    return true;
}

struct osdf_color_name osdf_color_name(int32_t color)
{
    struct osdf_color_name name = {"transparent"};
    if (color == OSDF_TRANSPARENT)
        return name;
    unsigned bits = osdf_rgb_bits(osdf_nearest_levels(color));
    if (color == osdf_levels_color(osdf_rgb_levels(bits)))
        snprintf(name.text, sizeof name.text, "%s", NAMES[bits]);
    else
        snprintf(name.text, sizeof name.text, "#%06X", (unsigned)color);
    return name;
}

int osdf_color_distance(int32_t a, int32_t b)
{
    int sum = 0;
    for (int i = 0; i < 3; i++) {
        int difference = osdf_channel(a, i) - osdf_channel(b, i);
        sum += difference * difference;
    }
    return sum;
}

int32_t osdf_levels_color(unsigned levels)
{
    int32_t color = 0;
    for (int i = 0; i < 3; i++, levels >>= 2) {
        int32_t channel = (int32_t)(levels & 3) * OSDF_LEVEL_STEP;
        color = color << 8 | channel;
    }
    return color;
}

unsigned osdf_nearest_levels(int32_t color)
{
    unsigned levels = 0;
    for (int i = 0; i < 3; i++)
        levels |= (unsigned)((osdf_channel(color, i) + OSDF_LEVEL_STEP / 2) / OSDF_LEVEL_STEP)
                  << 2 * i;
    return levels;
}
