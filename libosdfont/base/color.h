/* Colours as users name them, and as the chips' two bits a channel show them. */
#ifndef OSDF_BASE_COLOR_H
#define OSDF_BASE_COLOR_H

#include "base/text.h"

#define OSDF_COLOR_FORMS "black, red, green, yellow, blue, magenta, cyan, white or #RRGGBB"

/* A colour is 0xRRGGBB, or this. */
enum { OSDF_TRANSPARENT = -1 };

/* "Levels" are two bits each of R (lowest), G and B, as in a palette register. */
enum { OSDF_LEVEL_STEP = 85, OSDF_LEVEL_COLORS = 64 };

/* Reads a name, "transparent", "none", #RGB or #RRGGBB. */
bool osdf_parse_color(struct osdf_span text, int32_t *color);

struct osdf_color_name {
    char text[24];
};
struct osdf_color_name osdf_color_name(int32_t color);

static inline int osdf_channel(int32_t color, int index)
{
    return color >> (16 - 8 * index) & 0xFF;
}

/* The squared distance. */
int osdf_color_distance(int32_t a, int32_t b);

int32_t osdf_levels_color(unsigned levels);
unsigned osdf_nearest_levels(int32_t color);

/* Full levels for bit 0 R, bit 1 G and bit 2 B. */
static inline unsigned osdf_rgb_levels(unsigned bits)
{
    return (bits & 1 ? 0x03U : 0) | (bits & 2 ? 0x0CU : 0) | (bits & 4 ? 0x30U : 0);
}

/* The reverse: a bit for each channel that is not 0. */
static inline unsigned osdf_rgb_bits(unsigned levels)
{
    return (levels & 0x03 ? 1U : 0) | (levels & 0x0C ? 2U : 0) | (levels & 0x30 ? 4U : 0);
}

#endif
