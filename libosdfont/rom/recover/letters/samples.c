/* A glyph is described by the directions of its edges. Its ink is stretched over a square grid and
 * blurred, which turns stairs into slopes. Each zone of the grid then sums how much edge faces each
 * way. A thick stroke has the same edges as a thin one, so the weight of a font matters little. */
#include "rom/recover/letters/samples.h"

#include <math.h>
#include <string.h>
#include <utf8proc.h>

enum { GRID = 20, BORDER = 2 };

/* A glyph is stretched as if its shorter side were at
 * least THINNEST of its longer one, so that a bar does not become a square. */
static const float BLUR = 1.8F, THINNEST = 0.57F;

/* Beside the distance of the outlines: that of the accents, a gap in only one, more strokes. */
static const float ACCENT_WEIGHT = 0.5F, GAP_COST = 4, STROKE_WEIGHT = 2;

/* How much of each dot along one side falls on each line of the grid. */
static void spread(int dots, int other_side, float shares[GRID][OSDF_SHAPE_SIDE])
{
    float side = fmaxf((float)dots, THINNEST * (float)other_side);
    float dot_size = (GRID - 2 * BORDER) / side;
    for (int line = 0; line < GRID; line++) {
        float start = (GRID - dot_size * (float)dots) / 2 - ((float)line + 0.5F);
        float before = erff(start / BLUR);
        for (int dot = 0; dot < dots; dot++) {
            float after = erff((start + dot_size * (float)(dot + 1)) / BLUR);
            shares[line][dot] = (after - before) / 2;
            before = after;
        }
    }
}

static void stretch(const struct osdf_shape *shape, float grid[GRID][GRID])
{
    float across[GRID][OSDF_SHAPE_SIDE], down[GRID][OSDF_SHAPE_SIDE];
    spread(shape->width, shape->height, across);
    spread(shape->height, shape->width, down);
    for (int y = 0; y < shape->height; y++) {
        for (int column = 0; column < GRID; column++) {
            float ink = 0;
            for (int x = 0; x < shape->width; x++)
                ink += osdf_shape_dot(shape, x, y) ? across[column][x] : 0;
            for (int row = 0; row < GRID; row++)
                grid[row][column] += ink * down[row][y];
        }
    }
}

/* An edge counts for the two nearest directions, and for the two nearest zones each way. */
static void add_edge(float *edges, int column, int row, float dx, float dy)
{
    const float zone_size = (float)(GRID - 2 * BORDER) / OSDF_ZONES;
    const float places[] = {((float)column + 0.5F - BORDER) / zone_size - 0.5F,
                            ((float)row + 0.5F - BORDER) / zone_size - 0.5F,
                            (atan2f(dy, dx) / (float)(2 * M_PI) + 1) * OSDF_DIRECTIONS};
    float strength = sqrtf(dx * dx + dy * dy);
    for (int corner = 0; corner < 8; corner++) {
        float share = strength;
        int bins[3];
        for (int axis = 0; axis < 3; axis++) {
            bins[axis] = (int)(places[axis] + 1) - 1 + (corner >> axis & 1);
            share *= 1 - fabsf(places[axis] - (float)bins[axis]);
        }
        int x = OSDF_MAX(0, OSDF_MIN(bins[0], OSDF_ZONES - 1));
        int y = OSDF_MAX(0, OSDF_MIN(bins[1], OSDF_ZONES - 1));
        edges[(y * OSDF_ZONES + x) * OSDF_DIRECTIONS + bins[2] % OSDF_DIRECTIONS] += share;
    }
}

static float count_strokes(const struct osdf_shape *shape)
{
    int across = 0, down = 0;
    for (int y = 0; y < shape->height; y++) {
        for (int x = 0; x < shape->width; x++) {
            across += osdf_shape_dot(shape, x, y) && !osdf_shape_dot(shape, x - 1, y);
            down += osdf_shape_dot(shape, x, y) && !osdf_shape_dot(shape, x, y - 1);
        }
    }
    return (float)across / (float)shape->height + (float)down / (float)shape->width;
}

struct osdf_sample osdf_sample_of(const struct osdf_shape *shape, uint32_t character)
{
    struct osdf_sample sample = {.character = character,
                                 .strokes = count_strokes(shape),
                                 .box = {.top = (float)shape->ascent,
                                         .bottom = (float)(shape->ascent - shape->height),
                                         .width = (float)shape->width}};
    for (int y = 0; y < shape->height; y++)
        sample.has_gap |= !shape->rows[y];
    float grid[GRID][GRID] = {{0}}, total = 0;
    stretch(shape, grid);
    for (int row = 1; row < GRID - 1; row++)
        for (int column = 1; column < GRID - 1; column++)
            add_edge(sample.edges, column, row, grid[row][column + 1] - grid[row][column - 1],
                     grid[row + 1][column] - grid[row - 1][column]);
    for (int i = 0; i < OSDF_FEATURES; i++)
        total += sample.edges[i];
    /* The roots let a short edge count beside the long ones, and make a vector of length 1. */
    for (int i = 0; i < OSDF_FEATURES; i++)
        sample.edges[i] = sample.edges[i] > 0 ? sqrtf(sample.edges[i] / total) : 0;
    return sample;
}

struct osdf_sample osdf_accented_sample_of(const struct osdf_shape *shape)
{
    struct osdf_shape accent = *shape, letter = *shape;
    for (accent.height = 0; shape->rows[accent.height]; accent.height++)
        letter.rows[accent.height] = 0;
    osdf_shape_trim(&accent);
    osdf_shape_trim(&letter);
    struct osdf_sample sample = osdf_sample_of(&letter, 0);
    struct osdf_sample accent_sample = osdf_sample_of(&accent, 0);
    sample.has_accent = true;
    memcpy(sample.accent, accent_sample.edges, sizeof sample.accent);
    return sample;
}

void osdf_scale_sample(struct osdf_sample *sample, struct osdf_ink_box capital)
{
    float height = fmaxf(capital.top - capital.bottom, 1);
    sample->box = (struct osdf_ink_box){.top = (sample->box.top - capital.bottom) / height,
                                        .bottom = (sample->box.bottom - capital.bottom) / height,
                                        .width = sample->box.width / capital.width};
}

static float outline_distance(const float a[OSDF_FEATURES], const float b[OSDF_FEATURES])
{
    /* Separate sums let the compiler take several at once. */
    float sums[OSDF_DIRECTIONS] = {0}, cosine = 0;
    for (int i = 0; i < OSDF_FEATURES; i += OSDF_DIRECTIONS)
        for (int direction = 0; direction < OSDF_DIRECTIONS; direction++)
            sums[direction] += a[i + direction] * b[i + direction];
    for (int direction = 0; direction < OSDF_DIRECTIONS; direction++)
        cosine += sums[direction];
    return 100 * (1 - cosine);
}

float osdf_shape_distance(const struct osdf_sample *sample, const struct osdf_sample *form)
{
    float distance = outline_distance(sample->edges, form->edges);
    if (form->has_accent)
        distance += ACCENT_WEIGHT * outline_distance(sample->accent, form->accent);
    if (sample->has_gap != form->has_gap)
        distance += GAP_COST;
    /* Once it is blurred, a pattern or noise is a little like every letter. */
    float strokes = fmaxf(sample->strokes - form->strokes, 0);
    return distance + STROKE_WEIGHT * strokes * strokes;
}

bool osdf_is_letter_or_digit(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
           category == UTF8PROC_CATEGORY_ND;
}
