/* An image under check, and what it holds. */
#ifndef OSDF_ORDER_SUBJECT_H
#define OSDF_ORDER_SUBJECT_H

#include "chip/map.h"
#include "image/read.h"

struct osdf_subject {
    const osdfont_part *part;
    const struct osdf_byte *map;      /* of the glyphs */
    const struct osdf_loaded *loaded; /* still floating if its size told nothing */
    bool font_only;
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

/* Whether `value`, which may be OSDF_ABSENT, breaks a fixed bit at this address. */
static inline bool osdf_value_breaks_rule(const struct osdf_subject *subject, uint32_t address,
                                          int value)
{
    if (value == OSDF_ABSENT)
        return false;
    struct osdf_fixed fixed =
        osdf_fixed_bits(subject->part, osdf_subject_byte(subject, address), address);
    return (value & fixed.mask) != fixed.value &&
           (!subject->font_only || osdf_in_range(osdf_font_span(subject->part), address));
}

static inline bool osdf_breaks_rule(const struct osdf_subject *subject, uint32_t address)
{
    return osdf_value_breaks_rule(subject, address,
                                  osdf_image_get(&subject->loaded->image, address));
}

/* The last program address that holds anything but FF or, if all are 00, none: -1. */
int64_t osdf_program_end(const struct osdf_subject *subject);

/* The Mitsubishi reset vector, and whether it leads into the program. */
enum { OSDF_RESET_VECTOR = 0xFFFE };
bool osdf_reset_vector(const struct osdf_subject *subject, uint32_t *target);

#endif
