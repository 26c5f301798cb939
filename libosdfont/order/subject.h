/* An image under check, and what it should hold. */
#ifndef OSDF_ORDER_SUBJECT_H
#define OSDF_ORDER_SUBJECT_H

#include "chip/map.h"
#include "image/read.h"

/* An image whose program, glyphs or both the subject must have too. */
struct osdf_reference {
    const struct osdf_image *image;
    bool has_program, has_font;
    const char *name; /* as in "differs from ..." */
};

struct osdf_subject {
    const osdfont_part *part;
    const struct osdf_byte *map;      /* of the glyphs */
    const struct osdf_loaded *loaded; /* still floating if its size told nothing */
    bool font_only;
    bool program_only; /* it was built here, from a font that has had its own check */
    const struct osdf_reference *reference; /* or NULL */
    struct osdf_place at;
};

static inline struct osdf_byte osdf_subject_byte(const struct osdf_subject *subject,
                                                 uint32_t address)
{
    return osdf_byte_at(subject->part, subject->map, address);
}

static inline enum osdf_use osdf_subject_use(const struct osdf_subject *subject, uint32_t address)
{
    return (enum osdf_use)osdf_subject_byte(subject, address).use;
}

/* Whether `value`, which may be OSDF_ABSENT, breaks a fixed bit at this address. That a byte is
 * spare is only assumed, so no value there does. */
static inline bool osdf_value_breaks_rule(const struct osdf_subject *subject, uint32_t address,
                                          int value)
{
    if (value == OSDF_ABSENT)
        return false;
    struct osdf_byte byte = osdf_subject_byte(subject, address);
    struct osdf_fixed fixed = osdf_fixed_bits(subject->part, byte, address);
    return (value & fixed.mask) != fixed.value && byte.use != OSDF_SPARE &&
           (!subject->font_only || osdf_in_range(osdf_font_span(subject->part), address));
}

static inline bool osdf_breaks_rule(const struct osdf_subject *subject, uint32_t address)
{
    return osdf_value_breaks_rule(subject, address,
                                  osdf_image_get(&subject->loaded->image, address));
}

/* The bits that the datasheet or the reference fixes. */
struct osdf_fixed osdf_expected(const struct osdf_subject *subject, uint32_t address);

bool osdf_is_unexpected(const struct osdf_subject *subject, uint32_t address);

/* Some addresses, which are added in rising order. */
struct osdf_tally {
    uint32_t count, first, last;
};

static inline void osdf_tally_add(struct osdf_tally *tally, uint32_t address)
{
    tally->first = tally->count++ ? tally->first : address;
    tally->last = address;
}

struct osdf_tally osdf_tally_unexpected(const struct osdf_subject *subject);

/* Where the file should end. */
uint32_t osdf_subject_last(const struct osdf_subject *subject);

/* Whether the file stops before that, and shows no end of its own. */
bool osdf_is_truncated(const struct osdf_subject *subject);

/* The last program address that holds anything but FF or, if all are 00, none: -1. */
int64_t osdf_program_end(const struct osdf_subject *subject);

#endif
