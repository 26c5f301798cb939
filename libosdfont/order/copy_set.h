/* The copies of one order, and which of them the factory would use. */
#ifndef OSDF_ORDER_COPY_SET_H
#define OSDF_ORDER_COPY_SET_H

#include "order/identity.h"
#include "order/subject.h"

enum { OSDF_MOST_COPIES = 3 };

struct osdf_copy {
    const char *name;
    const osdfont_file *file; /* NULL if the image was built */
    struct osdf_loaded loaded;
    unsigned checksum;
    struct osdf_sha256 sha256;
    bool is_explained; /* one finding has said all that is wrong with it */
};

struct osdf_copies {
    const osdfont_part *part;
    bool font_only, program_only;           /* as for a subject */
    const struct osdf_reference *reference; /* or NULL */
    struct osdf_copy items[OSDF_MOST_COPIES];
    size_t count;
    int used;        /* the copy whose data the factory would use, or -1 if no two agree */
    int odd;         /* the one that differs from the other two, or -1 */
    bool has_repeat; /* one file was given more than once */
};

static inline const struct osdf_copy *osdf_main_copy(const struct osdf_copies *copies)
{
    return &copies->items[OSDF_MAX(copies->used, 0)];
}

#endif
