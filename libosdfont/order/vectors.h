/* Where an image's reset and interrupt vectors lead. */
#ifndef OSDF_ORDER_VECTORS_H
#define OSDF_ORDER_VECTORS_H

#include "order/subject.h"

enum osdf_landing {
    OSDF_IN_CODE,
    OSDF_NOT_SET, /* FFFF or 0000 */
    OSDF_IN_RAM,  /* or a register: no higher than the OSD RAM */
    OSDF_OUTSIDE_PROGRAM,
    OSDF_IN_DATA_ONLY,
    OSDF_IN_ERASED,
};

struct osdf_jump {
    uint32_t target;
    enum osdf_landing landing;
};

struct osdf_jump osdf_follow_vector(const osdfont_part *part, const struct osdf_image *image,
                                    const struct osdf_vector *vector);

static inline bool osdf_lands_in_program(struct osdf_jump jump)
{
    return jump.landing != OSDF_NOT_SET && jump.landing != OSDF_IN_RAM &&
           jump.landing != OSDF_OUTSIDE_PROGRAM;
}

/* For a part with vectors, whose program ends at `end`. Returns whether they are sound. */
bool osdf_check_vectors(const struct osdf_subject *subject, uint32_t end);

#endif
