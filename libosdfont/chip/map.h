/* What lives at each address of a part's image, derived from its banks and regions. */
#ifndef OSDF_CHIP_MAP_H
#define OSDF_CHIP_MAP_H

#include "chip/chip.h"

enum osdf_use {
    OSDF_FILL, /* must be FF */
    OSDF_NAME,
    OSDF_PROGRAM,
    OSDF_DOTS,
    OSDF_RESERVED, /* of a reserved code: FF, or the part's test data */
    OSDF_SPARE,    /* within a glyph but holding no dots: FF */
};

/* The members after `use` tell which glyph byte it is, from OSDF_DOTS on. */
struct osdf_byte {
    unsigned use : 3, bank : 1, code : 9, plane : 2, row : 5, half : 1;
};

/* One entry for each address below `part->image_size`. The caller frees it. */
struct osdf_byte *osdf_map_new(const osdfont_part *part, osdfont_report *report);

/* The bits that the datasheet fixes: (byte & mask) must equal value. */
struct osdf_fixed {
    uint8_t mask, value;
};
struct osdf_fixed osdf_fixed_bits(const osdfont_part *part, struct osdf_byte byte,
                                  uint32_t address);

struct osdf_description {
    char text[160];
};

/* `map` has the part's entries; `address` may lie past them. */
struct osdf_description osdf_describe_address(const osdfont_part *part, const struct osdf_byte *map,
                                              uint32_t address);

/* The coarse map: the region that holds `address`, which is below the image's size. */
struct osdf_region {
    struct osdf_range range;
    const char *name;
};
struct osdf_region osdf_region_at(const osdfont_part *part, uint32_t address);

#endif
