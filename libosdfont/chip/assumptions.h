/* What we take to be so where a datasheet is silent, or contradicts itself. */
#ifndef OSDF_CHIP_ASSUMPTIONS_H
#define OSDF_CHIP_ASSUMPTIONS_H

#include "base/json_write.h"
#include "chip/chip.h"

/* Which work rests on an assumption. */
enum osdf_topic { OSDF_ON_FONT = 1, OSDF_ON_ORDER = 2, OSDF_ON_DISPLAY = 4, OSDF_ON_PACKAGE = 8 };

struct osdf_assumption {
    const char *id;
    unsigned topics;
    unsigned only; /* a part kind, or 0 for both */
    const char *text;
    const char *settled_by; /* the figure or document that would confirm or correct it */
};

/* Assumption number `index` of the part, or NULL past the last. */
const struct osdf_assumption *osdf_assumption_at(const osdfont_part *part, size_t index);

/* Those of a part's assumptions that some work rests on. */
struct osdf_assumptions {
    const osdfont_part *part;
    unsigned topics;
    bool (*is_in_play)(const struct osdf_assumption *assumption, const void *context); /* or NULL */
    const void *context;
};

static inline struct osdf_assumptions osdf_assumptions_on(const osdfont_part *part, unsigned topics)
{
    return (struct osdf_assumptions){.part = part, .topics = topics};
}

/* The next of the list, or NULL. `*cursor` starts as 0. */
const struct osdf_assumption *osdf_next_assumption(const struct osdf_assumptions *list,
                                                   size_t *cursor);

void osdf_put_assumptions(struct osdf_buffer *out, const struct osdf_assumptions *list);

/* Adds "assumptions", an array of ids, and "assumption_texts", which maps each to its text. */
void osdf_json_assumptions(struct osdf_json *json, const struct osdf_assumptions *list);

#endif
