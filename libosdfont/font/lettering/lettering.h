/* A set of letters that are to share one size and baseline. */
#ifndef OSDF_FONT_LETTERING_LETTERING_H
#define OSDF_FONT_LETTERING_LETTERING_H

#include "base/options.h"
#include "font/font.h"
#include "font/lettering/shape.h"

#define OSDF_LETTERING_KEYS "charset text baseline bold margin crop scale"

enum { OSDF_MOST_LETTERS = 2 * OSDF_MAX_CODES };

struct osdf_letter {
    uint32_t character;
    int code;       /* OSDF_NO_CODE if it only takes part in fitting */
    int face;       /* 0, or which fallback */
    unsigned index; /* of the glyph in that face */
    bool narrowed, shortened;
    struct osdf_shape shape;
};

struct osdf_lettering {
    struct osdf_letter *letters;
    size_t count, own_count;     /* the source's own letters come first */
    int ascent, descent;         /* a bitmap font's own cell, or 0 */
    int room_width, room_height; /* the cell less the margin */
    int margin, bold;
    int free_columns; /* of the room, which keep letters apart */
    int baseline;     /* rows above it; -1 until it is chosen */
};

/* Reads the characters, their codes and the options above. The caller frees `letters`. */
bool osdf_lettering_start(struct osdf_lettering *lettering, struct osdf_options *options,
                          const struct osdf_bank *bank);

/* Adds the characters of the font JSON sources in the array `companions`, so that all of them get
 * one size and baseline. */
bool osdf_lettering_join(struct osdf_lettering *lettering, const json_t *companions,
                         const struct osdf_bank *bank, osdfont_report *report);

static inline int osdf_widest_letter(const struct osdf_lettering *lettering)
{
    return lettering->room_width - lettering->free_columns;
}

/* A full block fills the cell whatever the typeface, and takes no part in fitting. */
static inline bool osdf_is_full_block(const struct osdf_letter *letter)
{
    return letter->character == 0x2588;
}

/* A vertical bar is the same at any length, so it need not make the other letters small. */
static inline bool osdf_is_bar(const struct osdf_letter *letter)
{
    return letter->character == '|';
}

/* The rows that the ink of all letters takes above and below the baseline. */
struct osdf_extent {
    int ascent, descent, width;
};
struct osdf_extent osdf_lettering_extent(const struct osdf_lettering *lettering);

/* With a bitmap font's own cell, so that every choice of its characters shares one baseline. */
struct osdf_extent osdf_extent_with_cell(const struct osdf_lettering *lettering);

/* Enlarges bitmap letters as the "scale" option says. */
bool osdf_lettering_scale(struct osdf_lettering *lettering, struct osdf_options *options,
                          bool rounding);

#endif
