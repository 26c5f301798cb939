#include "font/typeface/outlines.h"

#include <math.h>
#include <stdlib.h>

enum { COARSEST_GRID = 4, FINEST_GRID = 64, DOT = 64 /* in FreeType's 26.6 units */ };

static bool load_unscaled(FT_Face face, unsigned index)
{
    return index && FT_IS_SCALABLE(face) && !FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) &&
           face->glyph->format == FT_GLYPH_FORMAT_OUTLINE && face->glyph->metrics.height;
}

static int wider_first(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first < second) - (first > second);
}

struct osdf_outlines osdf_measure_outlines(const struct osdf_typeface *typeface, size_t few)
{
    struct osdf_outlines found = {0};
    double widths[OSDF_MOST_LETTERS];
    size_t count = 0;
    for (size_t i = 0; i < typeface->lettering.count; i++) {
        struct osdf_letter *letter = &typeface->lettering.letters[i];
        FT_Face face = typeface->faces[letter->face];
        if (osdf_is_full_block(letter) || osdf_is_bar(letter) ||
            !load_unscaled(face, letter->index))
            continue;
        const FT_Glyph_Metrics *metrics = &face->glyph->metrics;
        double top = (double)metrics->horiBearingY / face->units_per_EM;
        double bottom = top - (double)metrics->height / face->units_per_EM;
        widths[count++] = (double)metrics->width / face->units_per_EM;
        if (!found.highest || top > found.top) {
            found.highest = letter;
            found.top = top;
        }
        if (!found.lowest || bottom < found.bottom) {
            found.lowest = letter;
            found.bottom = bottom;
        }
    }
    if (count) {
        qsort(widths, count, sizeof *widths, wider_first);
        found.usual_width = widths[OSDF_MIN(few, count - 1)];
    }
    return found;
}

static bool is_on_grid(FT_Pos place, int size, FT_Face face)
{
    double dots = (double)place * size / face->units_per_EM;
    return fabs(dots - round(dots)) < 1.0 / 16;
}

/* Strikes out the sizes whose grid the glyph is not on. Returns false if it has a curve. */
static bool sift_grids(FT_Face face, unsigned index, bool misfits[FINEST_GRID + 1])
{
    if (!load_unscaled(face, index))
        return true;
    const FT_Outline *outline = &face->glyph->outline;
    for (int i = 0; i < outline->n_points; i++) {
        if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON)
            return false;
        for (int size = COARSEST_GRID; size <= FINEST_GRID; size++)
            misfits[size] = misfits[size] || !is_on_grid(outline->points[i].x, size, face) ||
                            !is_on_grid(outline->points[i].y, size, face);
    }
    return true;
}

int osdf_dot_grid_size(const struct osdf_typeface *typeface)
{
    FT_Face face = typeface->faces[0];
    bool misfits[FINEST_GRID + 1] = {false};
    /* A few straight letters may lie on some grid by chance, so round ones are asked as well. */
    for (const char *witness = "S8a"; *witness; witness++)
        if (!sift_grids(face, osdf_face_index(face, (uint32_t)*witness), misfits))
            return 0;
    for (size_t i = 0; i < typeface->lettering.count; i++) {
        const struct osdf_letter *letter = &typeface->lettering.letters[i];
        if (!letter->face && !sift_grids(face, letter->index, misfits))
            return 0;
    }
    for (int size = COARSEST_GRID; size <= FINEST_GRID; size++)
        if (!misfits[size])
            return size;
    return 0;
}

bool osdf_hints_stems(FT_Face face)
{
    enum { PROBE_SIZE = 17 };
    unsigned index = osdf_face_index(face, 'H');
    if (!index || FT_Set_Pixel_Sizes(face, 0, PROBE_SIZE) ||
        FT_Load_Glyph(face, index,
                      (FT_Int32)(FT_LOAD_TARGET_MONO | FT_LOAD_NO_AUTOHINT | FT_LOAD_NO_BITMAP)))
        return false;
    const FT_Outline *outline = &face->glyph->outline;
    int edges = 0, on_grid = 0;
    for (int i = 1; i < outline->n_points; i++) {
        FT_Vector from = outline->points[i - 1], to = outline->points[i];
        if (from.x == to.x && labs(from.y - to.y) > 2L * DOT) {
            edges++;
            on_grid += to.x % DOT == 0;
        }
    }
    return on_grid * 2 > edges;
}
