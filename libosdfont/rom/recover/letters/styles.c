/* A font may be slanted, outlined or inverse. Each style is undone in turn, for the whole font, and
 * the one is kept whose capitals then come nearest to the known ones. */
#include <math.h>
#include <stdlib.h>

#include "rom/recover/letters/reading.h"

/* A font is measured on characters that are as tall as capitals, and have no short look-alike. The
 * small letters serve if they fit better by the lead. */
static const char CAPITALS[] = "2345ABDEFGHLNRT", TALL_SMALL_LETTERS[] = "bdfhk";
static const float NO_CAPITALS_LEAD = 3;

enum style { PLAIN, SLANTED, INVERSE, OUTLINED, STYLES };
static const char *const STYLE_NAMES[STYLES] = {NULL, "slanted", "inverse", "outlined"};

/* A font with less misfit than PLAIN_MISFIT is tried in no other style. */
static const float PLAIN_MISFIT = 2.5F;
static const float SLANT = 0.25F; /* dots across, for each dot down */

/* The dots are doubled first, so that a row can move by half of one. */
static void straighten(struct osdf_shape *shape)
{
    osdf_shape_scale(shape, 2, false);
    for (int y = 0; y < shape->height; y++)
        shape->rows[y] <<= lroundf((float)y * SLANT);
}

static uint64_t full_row(const struct osdf_shape *shape)
{
    return (UINT64_C(1) << shape->width) - 1;
}

static void invert(struct osdf_shape *shape)
{
    for (int y = 0; y < shape->height; y++)
        shape->rows[y] ^= full_row(shape);
}

/* Leaves the blank dots that ink encloses, by wearing away those that touch the outside. */
static void take_holes(struct osdf_shape *shape)
{
    const struct osdf_shape ink = *shape;
    invert(shape);
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int y = 0; y < shape->height; y++) {
            uint64_t above = y ? ink.rows[y - 1] | shape->rows[y - 1] : 0;
            uint64_t below = ink.rows[y + 1] | shape->rows[y + 1];
            uint64_t inside = ink.rows[y] | shape->rows[y];
            uint64_t kept = shape->rows[y] & above & below & inside << 1 & inside >> 1;
            has_changed |= kept != shape->rows[y];
            shape->rows[y] = kept;
        }
    }
}

static void undo_style(struct osdf_shape *shape, enum style style)
{
    osdf_shape_trim(shape);
    if (style == SLANTED)
        straighten(shape);
    else if (style == OUTLINED)
        take_holes(shape);
    else if (style == INVERSE)
        invert(shape);
    osdf_shape_trim(shape);
}

static void take_glyphs(struct osdf_reading *reading, const osdfont_font *font, int index,
                        enum style style)
{
    const struct osdf_bank *bank = font->part->banks[index];
    reading->count = 0;
    reading->style = STYLE_NAMES[style];
    for (int code = bank->first_code; code <= bank->last_code; code = osdf_next_code(bank, code)) {
        struct osdf_shape shape = osdf_shape_of_glyph(&font->slots[index][code].glyph, bank->width,
                                                      bank->height, osdf_ink_value(bank));
        bool is_solid = true;
        for (int y = 0; y < shape.height; y++)
            is_solid &= shape.rows[y] == full_row(&shape);
        undo_style(&shape, style);
        if (!shape.width || is_solid)
            continue;
        struct osdf_read_glyph *glyph = &reading->glyphs[reading->count++];
        *glyph = (struct osdf_read_glyph){.code = code, .sample = osdf_sample_of(&shape, 0)};
        if (glyph->sample.has_gap)
            glyph->accented = osdf_accented_sample_of(&shape);
    }
}

static int compare_floats(const void *a, const void *b)
{
    float first = *(const float *)a, second = *(const float *)b;
    return (first > second) - (first < second);
}

float osdf_median(float *values, size_t count)
{
    qsort(values, count, sizeof *values, compare_floats);
    return values[count / 2];
}

struct nearest {
    float distance;
    struct osdf_ink_box box;
};

static struct nearest nearest_to(char letter, const struct osdf_reading *reading,
                                 const struct osdf_buffer *known)
{
    struct nearest nearest = {.distance = INFINITY};
    for (size_t k = 0; k < osdf_sample_count(known); k++) {
        const struct osdf_sample *form = osdf_sample_at(known, k);
        bool is_usual = form->character == (uint32_t)letter && form->rarity <= 0;
        for (int g = 0; is_usual && g < reading->count; g++) {
            const struct osdf_sample *sample = &reading->glyphs[g].sample;
            float distance = osdf_shape_distance(sample, form);
            if (distance < nearest.distance)
                nearest = (struct nearest){distance, sample->box};
        }
    }
    return nearest;
}

/* The medians of the glyphs that are nearest to the letters. */
static struct nearest measure(const char *letters, const struct osdf_reading *reading,
                              const struct osdf_buffer *known)
{
    enum { MOST = sizeof CAPITALS };
    float distances[MOST], tops[MOST], bottoms[MOST], widths[MOST];
    size_t count = 0;
    for (; letters[count]; count++) {
        struct nearest nearest = nearest_to(letters[count], reading, known);
        distances[count] = nearest.distance;
        tops[count] = nearest.box.top;
        bottoms[count] = nearest.box.bottom;
        widths[count] = nearest.box.width;
    }
    return (struct nearest){
        osdf_median(distances, count),
        {osdf_median(tops, count), osdf_median(bottoms, count), osdf_median(widths, count)}};
}

static void scale_by_capitals(struct osdf_reading *reading, const struct osdf_buffer *known)
{
    struct nearest capital = measure(CAPITALS, reading, known);
    struct nearest small = measure(TALL_SMALL_LETTERS, reading, known);
    if (small.distance + NO_CAPITALS_LEAD < capital.distance)
        capital = small;
    reading->misfit = capital.distance;
    for (int g = 0; g < reading->count; g++) {
        osdf_scale_sample(&reading->glyphs[g].sample, capital.box);
        osdf_scale_sample(&reading->glyphs[g].accented, capital.box);
    }
}

void osdf_sample_glyphs(struct osdf_reading *reading, const osdfont_font *font, int bank,
                        const struct osdf_buffer *known)
{
    enum style best = PLAIN;
    float least = INFINITY;
    for (enum style style = PLAIN; style < STYLES; style++) {
        take_glyphs(reading, font, bank, style);
        scale_by_capitals(reading, known);
        if (style == PLAIN && reading->misfit < PLAIN_MISFIT)
            return;
        if (reading->misfit < least) {
            least = reading->misfit;
            best = style;
        }
    }
    take_glyphs(reading, font, bank, best);
    scale_by_capitals(reading, known);
}
