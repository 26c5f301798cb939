/* A sprite's dots and colours, as screen JSON gives them. */
#ifndef OSDF_FAMILY_M37280_SPRITE_H
#define OSDF_FAMILY_M37280_SPRITE_H

#include "screen/compile/encoder.h"

/* A dot of value 0 is transparent. */
struct osdf_sprite {
    struct osdf_glyph dots;
    osdf_pins colors[OSDF_DOT_VALUES];
};

/* Replaces the colours that the "palette" option lists, from that of value 0 on. */
void osdf_option_dot_colors(struct osdf_encoder *encoder, struct osdf_options *options,
                            const struct osdf_colors *possible, osdf_pins colors[OSDF_DOT_VALUES]);

/* Reads "image", or "rows" and "palette". */
bool osdf_read_sprite(struct osdf_encoder *encoder, struct osdf_options *options, int height,
                      const struct osdf_colors *possible, struct osdf_sprite *sprite);

#endif
