/* A set of letters, and setting them on one baseline in a bank's cells. */
#ifndef OSDF_FONT_LETTERING_H
#define OSDF_FONT_LETTERING_H

#include "base/options.h"
#include "font/font.h"
#include "font/shape.h"

#define OSDF_LETTERING_KEYS "charset text baseline bold margin crop scale"

struct osdf_letter {
    uint32_t character;
    int code;
    int face;       /* 0, or which fallback */
    unsigned index; /* of the glyph in that face */
    bool narrowed;
    struct osdf_shape shape;
};

struct osdf_lettering {
    struct osdf_letter *letters;
    size_t count;
    int ascent, descent;         /* a bitmap font's own cell, or 0 */
    int room_width, room_height; /* the cell less the margin */
    int margin, bold;
    int baseline; /* rows above it; -1 until it is chosen */
};

/* Reads the characters, their codes and the options above. The caller frees `letters`. */
bool osdf_lettering_start(struct osdf_lettering *lettering, struct osdf_options *options,
                          const struct osdf_bank *bank);

/* A full block fills the cell whatever the typeface, and takes no part in fitting. */
static inline bool osdf_is_full_block(const struct osdf_letter *letter)
{
    return letter->character == 0x2588;
}

/* The rows that the ink of all letters takes above and below the baseline. */
struct osdf_extent {
    int ascent, descent, width;
};
struct osdf_extent osdf_lettering_extent(const struct osdf_lettering *lettering);

/* Enlarges bitmap letters as the "scale" option says. */
bool osdf_lettering_scale(struct osdf_lettering *lettering, struct osdf_options *options,
                          bool rounding);

/* Chooses the baseline if need be, and defines every letter's code. */
bool osdf_lettering_place(struct osdf_lettering *lettering, struct osdf_options *options,
                          const struct osdf_target *target);

#endif
