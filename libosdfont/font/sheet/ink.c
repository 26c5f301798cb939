/* Telling ink from paper in a two-colour sheet. Where the signs disagree, the user is asked. */
#include <stdlib.h>

#include "base/color.h"
#include "font/sheet/dots.h"

enum ink { INK_LIGHT, INK_DARK, INK_OPAQUE, INK_UNTOLD };
static const char *const INKS[] = {
    [INK_LIGHT] = "light", [INK_DARK] = "dark", [INK_OPAQUE] = "opaque"};

enum {
    BUCKETS = 1 << 15,
    LEAST_CONTRAST = 32 * 32,
    PLAIN_CONTRAST = 96 * 96,
    FARTHEST_FROM_BLEND = 48 * 48,
    BLEND_SCALE = 256,
    SOFT_MARGIN = BLEND_SCALE / 16,
};

/* The sheet's two colours, darker first. */
struct poles {
    int32_t dark, light;
};

static int luma(int32_t color)
{
    return (77 * osdf_channel(color, 0) + 150 * osdf_channel(color, 1) +
            29 * osdf_channel(color, 2)) >>
           8;
}

static bool is_rounding_color(const struct osdf_bank *bank, int32_t color)
{
    return bank->kind == OSDF_ROUNDING_DOTS &&
           (color == OSDF_SHEET_ROUNDING || color == OSDF_SHEET_BOTH);
}

/* How far `color` lies from dark to light, in 1/BLEND_SCALE; `*is_blend` if it is on that line. */
static int blend_of(struct poles poles, int32_t color, bool *is_blend)
{
    int64_t length = osdf_color_distance(poles.dark, poles.light);
    int64_t from_dark = osdf_color_distance(poles.dark, color);
    int64_t along = (length + from_dark - osdf_color_distance(poles.light, color)) / 2;
    *is_blend = from_dark - along * along / length <= FARTHEST_FROM_BLEND;
    return (int)(along * BLEND_SCALE / length);
}

struct bucket {
    int32_t color;
    uint32_t count;
};

/* The commonest colour, and the one that is both common and far from it; then the ends of the line
 * through those two, since anti-aliased ink may seldom be pure. */
static struct poles poles_of(const struct bucket *buckets)
{
    size_t first = 0, second = 0;
    for (size_t i = 0; i < BUCKETS; i++)
        first = buckets[i].count > buckets[first].count ? i : first;
    int64_t best = -1;
    for (size_t i = 0; i < BUCKETS; i++) {
        int64_t weight =
            (int64_t)buckets[i].count * osdf_color_distance(buckets[i].color, buckets[first].color);
        if (buckets[i].count && weight > best) {
            best = weight;
            second = i;
        }
    }
    struct poles line = {buckets[first].color, buckets[second].color}, ends = line;
    int lowest = 0, highest = BLEND_SCALE;
    for (size_t i = 0; best > 0 && i < BUCKETS; i++) {
        bool is_blend = false;
        int blend = buckets[i].count ? blend_of(line, buckets[i].color, &is_blend) : 0;
        if (is_blend && blend < lowest) {
            lowest = blend;
            ends.dark = buckets[i].color;
        }
        if (is_blend && blend > highest) {
            highest = blend;
            ends.light = buckets[i].color;
        }
    }
    return luma(ends.dark) <= luma(ends.light) ? ends : (struct poles){ends.light, ends.dark};
}

static bool find_poles(const struct osdf_sheet *sheet, const struct osdf_bank *bank,
                       struct poles *poles)
{
    struct bucket *buckets = osdf_allocate(BUCKETS, sizeof *buckets, sheet->at.report);
    if (!buckets)
        return false;
    for (size_t i = 0; i < sheet->count; i++) {
        int32_t color = sheet->dots[i].color;
        if (!osdf_dot_is_opaque(&sheet->dots[i]) || is_rounding_color(bank, color))
            continue;
        struct bucket *bucket =
            &buckets[(color >> 9 & 0x7C00) | (color >> 6 & 0x3E0) | (color >> 3 & 0x1F)];
        bucket->color = color;
        bucket->count++;
    }
    *poles = poles_of(buckets);
    free(buckets);
    return true;
}

/* Sets each opaque dot's value to 1 if it is light, else 0. */
static bool split(struct osdf_sheet *sheet, struct poles poles, const struct osdf_bank *bank,
                  bool nearest)
{
    for (size_t i = 0; i < sheet->count; i++) {
        struct osdf_sheet_dot *dot = &sheet->dots[i];
        if (!osdf_dot_is_opaque(dot) || is_rounding_color(bank, dot->color))
            continue;
        bool is_blend;
        int blend = blend_of(poles, dot->color, &is_blend);
        if (!is_blend && !nearest)
            return osdf_error(
                osdf_dot_place(sheet, i),
                "#%06X is a third colour beside #%06X and #%06X, and bank %s has only "
                "ink and paper; repaint it, or give --nearest%s",
                (unsigned)dot->color, (unsigned)poles.dark, (unsigned)poles.light, bank->name,
                bank->kind == OSDF_ROUNDING_DOTS ? ", or a --palette for rounding dots" : "");
        dot->value = blend >= BLEND_SCALE / 2;
        if (blend > SOFT_MARGIN && blend < BLEND_SCALE - SOFT_MARGIN)
            osdf_count_soft(sheet, i);
    }
    return true;
}

struct tally {
    size_t light, all;
};

/* +1 if at least `percent` is dark, which says that ink is light; -1 for the reverse; else 0. */
static int vote(struct tally tally, size_t percent)
{
    return ((tally.all - tally.light) * 100 > tally.all * percent) -
           (tally.light * 100 > tally.all * percent);
}

/* Paper is most of a drawn cell, most of its rim, and all of an empty cell. */
static enum ink guess_ink(const struct osdf_sheet *sheet, const struct osdf_bank *bank)
{
    struct tally drawn = {0}, rims = {0}, plain = {0};
    size_t size = osdf_cell_dots(sheet), width = (size_t)sheet->layout.cell_width;
    for (const struct osdf_sheet_dot *cell = sheet->dots; cell < sheet->dots + sheet->count;
         cell += size) {
        struct tally inside = {0}, rim = {0};
        for (size_t i = 0; i < size; i++) {
            bool on_rim =
                i < width || i >= size - width || i % width == 0 || i % width == width - 1;
            inside.all += !cell[i].is_padding;
            inside.light += cell[i].value;
            rim.all += on_rim && !cell[i].is_padding;
            rim.light += on_rim && cell[i].value;
        }
        if (inside.light == 0 || inside.light == inside.all) {
            plain.light += inside.light != 0;
            plain.all++;
            continue;
        }
        drawn = (struct tally){drawn.light + inside.light, drawn.all + inside.all};
        rims = (struct tally){rims.light + rim.light, rims.all + rim.all};
    }
    int votes = vote(drawn, 60) + vote(rims, 75) + vote(plain, 60);
    /* Ink in every empty cell is not believed, unless that is how the bank marks unused codes. */
    if (!votes || (!bank->unused_is_solid && votes * vote(plain, 60) < 0))
        return INK_UNTOLD;
    return votes > 0 ? INK_LIGHT : INK_DARK;
}

struct survey {
    size_t transparent, opaque, near_black, near_white;
    bool is_ours;
};

static struct survey survey_of(const struct osdf_sheet *sheet)
{
    struct survey survey = {0};
    for (const struct osdf_sheet_dot *dot = sheet->dots; dot < sheet->dots + sheet->count; dot++) {
        if (!osdf_dot_is_opaque(dot)) {
            survey.transparent += !dot->is_padding;
            continue;
        }
        survey.opaque++;
        survey.near_black += luma(dot->color) < 24;
        survey.near_white += luma(dot->color) > 232;
        survey.is_ours |= dot->color == OSDF_SHEET_PAPER || dot->color == OSDF_SHEET_INK;
    }
    return survey;
}

/* Whether some cell is mostly opaque and of two colours, as ink on paper is. */
static bool has_opaque_paper(const struct osdf_sheet *sheet)
{
    size_t size = osdf_cell_dots(sheet);
    for (const struct osdf_sheet_dot *cell = sheet->dots; cell < sheet->dots + sheet->count;
         cell += size) {
        size_t opaque = 0, pixels = 0;
        int32_t first = 0;
        bool has_contrast = false;
        for (const struct osdf_sheet_dot *dot = cell; dot < cell + size; dot++) {
            pixels += !dot->is_padding;
            if (!osdf_dot_is_opaque(dot))
                continue;
            first = opaque++ ? first : dot->color;
            has_contrast |= osdf_color_distance(first, dot->color) > PLAIN_CONTRAST;
        }
        if (has_contrast && opaque * 4 > pixels * 3)
            return true;
    }
    return false;
}

static bool refuse_guess(const struct osdf_sheet *sheet, const char *reason)
{
    return osdf_error(
        sheet->at,
        "cannot tell ink from paper: %s; give --ink light, dark or opaque (\"ink\" in "
        "font JSON)",
        reason);
}

static bool split_by_color(struct osdf_sheet *sheet, const struct osdf_bank *bank, bool is_ours,
                           bool nearest, enum ink *ink)
{
    struct poles poles = {OSDF_SHEET_PAPER, OSDF_SHEET_INK};
    if (!is_ours && !find_poles(sheet, bank, &poles))
        return false;
    if (osdf_color_distance(poles.dark, poles.light) < LEAST_CONTRAST) {
        if (*ink == INK_UNTOLD)
            return refuse_guess(sheet, "the sheet is of one colour, or nearly so");
        if (poles.dark == poles.light) {
            poles = (struct poles){0, 0xFFFFFF};
            nearest = true;
        }
    }
    if (!split(sheet, poles, bank, nearest))
        return false;
    if (*ink != INK_UNTOLD)
        return true;
    *ink = is_ours ? INK_LIGHT : guess_ink(sheet, bank);
    if (*ink == INK_UNTOLD)
        return refuse_guess(sheet, "neither colour is clearly the background");
    if (!is_ours)
        osdf_note(osdf_at_rule(sheet->at, "ink", -1), "the %s colour, #%06X, is taken as ink",
                  *ink == INK_LIGHT ? "light" : "dark",
                  (unsigned)(*ink == INK_LIGHT ? poles.light : poles.dark));
    return true;
}

bool osdf_sheet_find_ink(struct osdf_sheet *sheet, struct osdf_options *options,
                         const struct osdf_bank *bank)
{
    enum ink ink = (enum ink)osdf_option_choice(options, "ink", OSDF_CHOICES(INKS), INK_UNTOLD);
    bool nearest = osdf_option_switch(options, "nearest", false);
    if (options->failed)
        return false;
    struct survey survey = survey_of(sheet);
    if (ink == INK_UNTOLD && survey.transparent && !survey.is_ours) {
        if (OSDF_MIN(survey.near_black, survey.near_white) * 10 > survey.opaque)
            return refuse_guess(sheet, "the sheet has transparent, black and white parts");
        if (has_opaque_paper(sheet))
            return refuse_guess(sheet, "the sheet has transparent parts and two opaque colours");
        ink = INK_OPAQUE;
    }
    if (ink != INK_OPAQUE && !split_by_color(sheet, bank, survey.is_ours, nearest, &ink))
        return false;
    for (struct osdf_sheet_dot *dot = sheet->dots; dot < sheet->dots + sheet->count; dot++) {
        if (!osdf_dot_is_opaque(dot))
            continue;
        if (is_rounding_color(bank, dot->color))
            dot->value = dot->color == OSDF_SHEET_BOTH ? 3 : 2;
        else if (ink == INK_OPAQUE || dot->value == (ink == INK_LIGHT))
            dot->value = (uint8_t)osdf_ink_value(bank);
        else
            dot->value = 0;
    }
    return true;
}
