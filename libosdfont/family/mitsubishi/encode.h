/* The keys of screen JSON, and the bits, that the Mitsubishi encoders share. */
#ifndef OSDF_FAMILY_MITSUBISHI_ENCODE_H
#define OSDF_FAMILY_MITSUBISHI_ENCODE_H

#include "family/mitsubishi/display.h"

/* The reverse of osdf_apply_out_table(): whether the line needs OUT2. Fails if it also has opaque
 * backgrounds. */
bool osdf_line_needs_out2(struct osdf_encoder *encoder, const struct osdf_line *line);

static inline bool osdf_needs_out_bit(struct osdf_content content)
{
    return content.background || (content.attributes & OSDF_HALFTONE);
}

/* What is on the OSC1 pins. Ceramic and quartz are set alike. */
enum osdf_oscillator { OSDF_UNSTATED = -1, OSDF_LC, OSDF_CERAMIC, OSDF_QUARTZ };

/* The screen's "oscillator", among the kinds up to `last`. */
enum osdf_oscillator osdf_option_oscillator(struct osdf_options *top, enum osdf_oscillator last);

/* Whether the screen's "clock" is OSC1, as it is by default if it names an oscillator. */
bool osdf_option_osc1(struct osdf_encoder *encoder);

/* The screen's "raster", which has OUT1, or OUT2 if it is "halftone". */
osdf_pins osdf_option_raster(struct osdf_encoder *encoder, const struct osdf_colors *colors);

/* Reads a "window" that has only a top and a bottom; false if there is none. */
bool osdf_option_window(struct osdf_encoder *encoder, int lowest, int *top, int *bottom);

#endif
