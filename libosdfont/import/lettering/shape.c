#include "import/lettering/shape.h"

#include <limits.h>
#include <stdlib.h>

struct osdf_shape osdf_shape_of_glyph(const struct osdf_glyph *glyph, int width, int height,
                                      unsigned planes)
{
    struct osdf_shape shape = {.width = width, .height = height};
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            if (osdf_dot(glyph, x, y) & planes)
                shape.rows[y] |= UINT64_C(1) << x;
    return shape;
}

void osdf_shape_trim(struct osdf_shape *shape)
{
    if (!osdf_shape_is_kept(shape))
        return;
    uint64_t columns = 0;
    int top = 0, bottom = 0;
    for (int y = 0; y < shape->height; y++) {
        if (!shape->rows[y])
            continue;
        top = columns ? top : y;
        bottom = y + 1;
        columns |= shape->rows[y];
    }
    int left = 0;
    for (; columns && !(columns & 1); columns >>= 1)
        left++;
    for (shape->width = 0; columns; columns >>= 1)
        shape->width++;
    for (int y = 0; y < shape->height; y++)
        shape->rows[y] = top + y < bottom ? shape->rows[top + y] >> left : 0;
    shape->left += left;
    shape->ascent -= top;
    shape->height = bottom - top;
}

bool osdf_shape_has_solid_square(const struct osdf_shape *shape)
{
    for (int y = 0; osdf_shape_is_kept(shape) && y + 2 < shape->height; y++) {
        uint64_t columns = shape->rows[y] & shape->rows[y + 1] & shape->rows[y + 2];
        if (columns & columns >> 1 & columns >> 2)
            return true;
    }
    return false;
}

static int column_difference(const struct osdf_shape *shape, int x)
{
    int count = 0;
    for (int y = 0; y < shape->height; y++)
        count += osdf_shape_dot(shape, x, y) != osdf_shape_dot(shape, x + 1, y);
    return count;
}

/* Of equal ones the most central, since the stems stand at the sides. */
static int column_most_like_the_next(const struct osdf_shape *shape)
{
    int best = 0;
    int least_cost = INT_MAX;
    for (int x = 0; x + 1 < shape->width; x++) {
        int off_centre = abs(2 * (x + 1) - shape->width);
        int cost = column_difference(shape, x) * OSDF_SHAPE_SIDE + off_centre;
        if (cost < least_cost) {
            least_cost = cost;
            best = x;
        }
    }
    return best;
}

void osdf_shape_narrow(struct osdf_shape *shape, int width)
{
    for (; osdf_shape_is_kept(shape) && shape->width > width; shape->width--) {
        int x = column_most_like_the_next(shape);
        uint64_t up_to_x = (UINT64_C(2) << x) - 1;
        for (int y = 0; y < shape->height; y++)
            shape->rows[y] = (shape->rows[y] & up_to_x) | (shape->rows[y] & ~up_to_x) >> 1;
    }
}

void osdf_shape_embolden(struct osdf_shape *shape, int dots)
{
    for (int i = 0; i < dots; i++)
        for (int y = 0; y < OSDF_SHAPE_SIDE; y++)
            shape->rows[y] |= shape->rows[y] << 1;
    shape->width += shape->width ? dots : 0;
    shape->advance += dots;
}

/* Whether an unlit dot has, towards (dx, dy), a corner where two lit dots meet alone. */
static bool has_corner(const struct osdf_shape *shape, int x, int y, int dx, int dy)
{
    return osdf_shape_dot(shape, x + dx, y) && osdf_shape_dot(shape, x, y + dy) &&
           !osdf_shape_dot(shape, x + dx, y + dy);
}

void osdf_shape_scale(struct osdf_shape *shape, int scale, bool rounding)
{
    if (scale == 1)
        return;
    struct osdf_shape small = *shape;
    *shape = (struct osdf_shape){.left = small.left * scale,
                                 .ascent = small.ascent * scale,
                                 .width = small.width * scale,
                                 .height = small.height * scale,
                                 .advance = small.advance * scale};
    for (int y = 0; osdf_shape_is_kept(shape) && y < shape->height; y++) {
        for (int x = 0; x < shape->width; x++) {
            int from_left = x % scale, from_top = y % scale;
            int dx = from_left * 2 < scale ? -1 : 1, dy = from_top * 2 < scale ? -1 : 1;
            int from_corner = OSDF_MIN(from_left, scale - 1 - from_left) +
                              OSDF_MIN(from_top, scale - 1 - from_top);
            if (osdf_shape_dot(&small, x / scale, y / scale) ||
                (rounding && from_corner < scale - 1 &&
                 has_corner(&small, x / scale, y / scale, dx, dy)))
                shape->rows[y] |= UINT64_C(1) << x;
        }
    }
}
