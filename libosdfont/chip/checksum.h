/* The four hex digits that a confirmation form asks for. */
#ifndef OSDF_CHIP_CHECKSUM_H
#define OSDF_CHIP_CHECKSUM_H

#include "chip/chip.h"

struct osdf_checksum {
    const char *name;
    bool takes_words;
    unsigned (*compute)(const struct osdf_image *image, struct osdf_range range);
};

extern const struct osdf_checksum osdf_checksum_methods[OSDF_CHECKSUM_METHODS];

/* Gaps count as FF, as in the EPROM. */
unsigned osdf_order_checksum(const osdfont_part *part, const struct osdf_image *image);
struct osdf_range osdf_checksum_range(const osdfont_part *part);

#endif
