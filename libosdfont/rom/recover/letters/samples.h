/* Glyphs in a form that can be compared across sizes and weights, and the known ones. */
#ifndef OSDF_ROM_RECOVER_LETTERS_SAMPLES_H
#define OSDF_ROM_RECOVER_LETTERS_SAMPLES_H

#include "base/file.h"
#include "import/lettering/shape.h"

enum { OSDF_ZONES = 4, OSDF_DIRECTIONS = 8 };
enum { OSDF_FEATURES = OSDF_ZONES * OSDF_ZONES * OSDF_DIRECTIONS };

/* Where ink lies: its edges above the baseline, and its width. */
struct osdf_ink_box {
    float top, bottom, width;
};

struct osdf_sample {
    uint32_t character;      /* 0 if it is not known, or is no character */
    struct osdf_ink_box box; /* in dots, or once it is scaled, in capitals */
    float strokes;           /* that a row crosses, plus those that a column does, on average */
    bool has_gap;            /* a blank row parts its ink, as in i and ? */
    float rarity;            /* a cost that is added to its distance */
    float edges[OSDF_FEATURES];
    bool has_accent; /* then the rest describes only the letter below it */
    float accent[OSDF_FEATURES];
};

/* `shape` is trimmed, and has ink. */
struct osdf_sample osdf_sample_of(const struct osdf_shape *shape, uint32_t character);

/* The same, taking the ink above the first blank row as an accent. `shape` has such a row. */
struct osdf_sample osdf_accented_sample_of(const struct osdf_shape *shape);

/* Measures the sample's box by that of its font's capitals. */
void osdf_scale_sample(struct osdf_sample *sample, struct osdf_ink_box capital);

/* 0 for the same shape, and about 100 for shapes with nothing in common. Size does not count. */
float osdf_shape_distance(const struct osdf_sample *sample, const struct osdf_sample *form);

static inline size_t osdf_sample_count(const struct osdf_buffer *samples)
{
    return samples->size / sizeof(struct osdf_sample);
}

static inline struct osdf_sample *osdf_sample_at(const struct osdf_buffer *samples, size_t index)
{
    return (struct osdf_sample *)(void *)samples->data + index;
}

bool osdf_is_letter_or_digit(uint32_t character);

enum { OSDF_LAST_EUROPEAN_LATIN = 0x17E, OSDF_LAST_CYRILLIC = 0x45F };

/* The modern letters only. */
static inline bool osdf_is_greek_or_cyrillic(uint32_t character)
{
    return (character >= 0x391 && character <= 0x3C9) ||
           (character >= 0x401 && character <= OSDF_LAST_CYRILLIC);
}

static inline bool osdf_is_european(uint32_t character)
{
    return character <= OSDF_LAST_EUROPEAN_LATIN || osdf_is_greek_or_cyrillic(character);
}

/* Each is a character, or a space for a shape that must stay unnamed, and then its rows from the
 * top of a capital down. NULL ends them. */
extern const char *const osdf_other_forms[];

/* Adds the scaled built-in samples to `samples`, and those of the typeface `like` unless it is
 * NULL. They are sorted by character. */
bool osdf_add_known_samples(struct osdf_buffer *samples, const osdfont_file *like,
                            osdfont_report *report);

#endif
