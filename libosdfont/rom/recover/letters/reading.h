/* The steps that tell which character each glyph is. recognize.c takes them in this order.
 *
 * The constants in this folder were tuned on about 570 bitmap fonts and small typefaces, counting a
 * wrong name as five missing ones. bench/recognition.py measures the result on other fonts. */
#ifndef OSDF_ROM_RECOVER_LETTERS_READING_H
#define OSDF_ROM_RECOVER_LETTERS_READING_H

#include "font/font.h"
#include "rom/recover/letters/samples.h"

struct osdf_read_glyph {
    int code;
    struct osdf_sample sample;
    struct osdf_sample accented; /* if it has a gap */
    float picture_cost;          /* of taking it for one of the known pictures */
    uint32_t character;          /* 0 unless it is sure */
    bool is_in_run;
    bool is_labelled; /* by a table */
};

/* One glyph, taken for one character. */
struct osdf_match {
    float cost;     /* in the units of osdf_shape_distance() */
    float likeness; /* the chance by its shape alone */
    float in_run;   /* the chance that it is this character, as part of a run */
    float alone;    /* the same, in no run */
};

struct osdf_reading {
    struct osdf_read_glyph glyphs[OSDF_MAX_CODES]; /* in code order; none is blank or solid */
    int count;
    const char *style; /* that was undone, or NULL */
    float misfit;      /* the usual distance of the font's capitals from the known ones */

    /* The characters that a glyph may be, ascending, and `count` matches for each. */
    uint32_t *characters;
    int character_count;
    struct osdf_match *matches;
};

static inline struct osdf_match *osdf_match_of(const struct osdf_reading *reading, int glyph,
                                               int character_index)
{
    return &reading->matches[(size_t)character_index * (size_t)reading->count + (size_t)glyph];
}

/* Sets the glyphs, with their samples scaled, the style and the misfit. */
void osdf_sample_glyphs(struct osdf_reading *reading, const osdfont_font *font, int bank,
                        const struct osdf_buffer *known);

/* Sets the chances of each match from the costs, and the characters that are sure. */
bool osdf_find_chances(struct osdf_reading *reading, osdfont_report *report);

/* Corrects the characters of a font that has two runs of capitals. */
void osdf_tell_cases_apart(struct osdf_reading *reading);

/* Reorders `values`. `count` is not 0. */
float osdf_median(float *values, size_t count);

#endif
