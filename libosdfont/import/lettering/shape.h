/* A letter as a typeface gives it, before it has a place in a cell. */
#ifndef OSDF_IMPORT_LETTERING_SHAPE_H
#define OSDF_IMPORT_LETTERING_SHAPE_H

#include "base/common.h"
#include "font/glyph.h"

enum { OSDF_SHAPE_SIDE = 64 };

/* After osdf_shape_trim(), the box is that of the ink, and is empty if there is none. */
struct osdf_shape {
    int left;   /* from the origin to the box */
    int ascent; /* rows of the box above the baseline */
    int width, height, advance;
    uint64_t rows[OSDF_SHAPE_SIDE]; /* bit x is column x; a larger box has no dots kept */
};

static inline bool osdf_shape_dot(const struct osdf_shape *shape, int x, int y)
{
    return x >= 0 && y >= 0 && x < OSDF_SHAPE_SIDE && y < OSDF_SHAPE_SIDE &&
           (shape->rows[y] >> x & 1);
}

static inline bool osdf_shape_is_kept(const struct osdf_shape *shape)
{
    return shape->width <= OSDF_SHAPE_SIDE && shape->height <= OSDF_SHAPE_SIDE;
}

/* The dots of a cell that are set in any of `planes`. It is not trimmed. */
struct osdf_shape osdf_shape_of_glyph(const struct osdf_glyph *glyph, int width, int height,
                                      unsigned planes);

void osdf_shape_trim(struct osdf_shape *shape);

/* Whether a square of 3x3 dots is all ink. */
bool osdf_shape_has_solid_square(const struct osdf_shape *shape);

/* Merges the columns that differ least, until the ink is no wider than `width`. */
void osdf_shape_narrow(struct osdf_shape *shape, int width);

/* Thickens every stroke by `dots`, to the right. */
void osdf_shape_embolden(struct osdf_shape *shape, int dots);

/* Enlarges by a whole number. With `rounding`, corners where two dots meet are filled in. */
void osdf_shape_scale(struct osdf_shape *shape, int scale, bool rounding);

/* Adds the dots of `other` where they lie. */
void osdf_shape_merge(struct osdf_shape *shape, const struct osdf_shape *other);

/* Sets a mark on its letter, with a free row between them. Returns whether it is also clear of the
 * letter at its sides, which it always is with `separates`. */
bool osdf_shape_add_mark(struct osdf_shape *shape, const struct osdf_shape *mark, bool separates);

#endif
