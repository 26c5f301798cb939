/* The levels of a chip's output pins at one moment, and the colours that RAM bits select. */
#ifndef OSDF_SCREEN_PINS_H
#define OSDF_SCREEN_PINS_H

#include "base/color.h"

typedef uint16_t osdf_pins;

enum {
    PIN_R = 0x03, /* two bits of level each, as in base/color.h */
    PIN_G = 0x0C,
    PIN_B = 0x30,
    PIN_OUT1 = 0x40, /* blanks the video, to which R, G and B are added */
    PIN_OUT2 = 0x80, /* a second such pin, which boards use for half tone */
    PIN_I1 = 0x100,  /* two further colour bits, whose look is the board's */
    PIN_I2 = 0x200,
    PIN_Y = 0x400, /* the OR of R, G and B */
    PIN_RGB = PIN_R | PIN_G | PIN_B,
    PIN_COLOR = PIN_RGB | PIN_I1 | PIN_I2,
    PIN_ALL = 0x7FF,
    PIN_COVER = 0x800, /* no pin: it hides a lower layer even where no pin is active */
};

/* The level of red (0), green (1) or blue (2), from 0 to 255. */
static inline uint8_t osdf_pin_level(unsigned pins, int channel)
{
    enum { BITS = 2 };
    return (uint8_t)((pins >> (BITS * channel) & PIN_R) * OSDF_LEVEL_STEP);
}

struct osdf_pin {
    const char *name;
    osdf_pins mask;
};

/* The colours that a field of `count` values selects. */
struct osdf_colors {
    osdf_pins (*pins)(unsigned bits);
    unsigned count;
    const char *names; /* for a user who asked for another */
};

#define OSDF_RGB_NAMES "black, red, green, yellow, blue, magenta, cyan and white"

/* Bit 0 is R, 1 G, 2 B, 3 I1 and 4 I2. */
osdf_pins osdf_rgbi_pins(unsigned bits);

extern const struct osdf_colors osdf_rgb_colors, osdf_only_black;

/* The bits that select the colour of `pins`, or `colors->count`. */
unsigned osdf_color_bits(const struct osdf_colors *colors, osdf_pins pins);

/* As screen JSON has it: "none" for no colour and no OUT1, else such as "yellow+i2". */
struct osdf_color_name osdf_pins_name(osdf_pins pins);

/* The reverse. A colour has OUT1. One between the chip's levels is rounded, with
 * `*is_exact` false. */
bool osdf_parse_pins(const char *text, osdf_pins *pins, bool *is_exact);

#endif
