/* The TV around the chip. */
#ifndef OSDF_CHIP_TELEVISION_H
#define OSDF_CHIP_TELEVISION_H

#include "chip/assumptions.h"

enum { OSDF_MOST_HALF_LINES = 625 };

/* The picture is placed from the end of each sync pulse [A:tv-picture]. */
struct osdf_standard {
    const char *name;
    double line_us, left_us, width_us;
    int half_lines, top, height; /* in half lines of a field */
};

extern const struct osdf_standard osdf_ntsc, osdf_pal;
extern const struct osdf_assumption osdf_assume_tv_picture;

static inline double osdf_field_seconds(const struct osdf_standard *standard)
{
    return standard->line_us * standard->half_lines / 2e6;
}

#endif
