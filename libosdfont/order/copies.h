/* The copies of one order: whether they agree, and whether their data keeps the rules. */
#ifndef OSDF_ORDER_COPIES_H
#define OSDF_ORDER_COPIES_H

#include "chip/chip.h"
#include "image/read.h"

enum { OSDF_MOST_COPIES = 3 };

struct osdf_copy {
    const char *name;
    struct osdf_loaded loaded;
    unsigned checksum;
};

struct osdf_copies {
    const osdfont_part *part;
    bool font_only;
    struct osdf_copy items[OSDF_MOST_COPIES];
    size_t count;
    int used; /* the copy whose data the factory would use, or -1 if no two agree */
    int odd;  /* the one that differs from the other two, or -1 */
};

/* Reads one more copy. */
bool osdf_copies_add(struct osdf_copies *copies, const osdfont_file *file, osdfont_report *report);

/* Reports differences and broken rules; if `part` is NULL, the copies name it. Returns false only
 * if the check could not be made. */
bool osdf_copies_check(struct osdf_copies *copies, osdfont_report *report);

static inline const struct osdf_copy *osdf_main_copy(const struct osdf_copies *copies)
{
    return &copies->items[OSDF_MAX(copies->used, 0)];
}

void osdf_copies_free(struct osdf_copies *copies);

#endif
