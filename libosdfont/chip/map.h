/* What lives at each address of a part's image, derived from its banks and regions. */
#ifndef OSDF_CHIP_MAP_H
#define OSDF_CHIP_MAP_H

#include "chip/chip.h"

enum osdf_use {
    OSDF_FILL, /* must be FF */
    OSDF_NAME,
    OSDF_PROGRAM,
    OSDF_DOTS,
    OSDF_RESERVED, /* of a reserved code: the bank's value for those, or the part's test data */
    OSDF_SPARE,    /* within a glyph but holding no dots, as we assume */
};

/* The members after `use` tell which glyph byte it is, from OSDF_DOTS on. */
struct osdf_byte {
    unsigned use : 3, bank : 1, code : 9, plane : 2, row : 5, half : 1;
};
_Static_assert(OSDF_MAX_BANKS <= 1 << 1 && OSDF_MAX_CODES <= 1 << 9 && OSDF_MAX_PLANES <= 1 << 2 &&
                   OSDF_MAX_HEIGHT <= 1 << 5,
               "widen the members of struct osdf_byte");

static inline struct osdf_byte osdf_glyph_byte(const osdfont_part *part, int index, int code,
                                               int plane, int row, int half)
{
    const struct osdf_bank *bank = part->banks[index];
    enum osdf_use use = osdf_is_reserved(bank, code)        ? OSDF_RESERVED
                        : osdf_holds_dots(bank, plane, row) ? OSDF_DOTS
                                                            : OSDF_SPARE;
    return (struct osdf_byte){.use = use & 7,
                              .bank = index != 0,
                              .code = (unsigned)code & 511,
                              .plane = (unsigned)plane & 3,
                              .row = (unsigned)row & 31,
                              .half = half != 0};
}

/* A table for osdf_byte_at(), which the caller frees. Only the OSD ROM's part of it is ever
 * touched, since faulting in the rest would take a third of a check's time. */
struct osdf_byte *osdf_map_new(const osdfont_part *part, osdfont_report *report);

/* Past the image, all is OSDF_FILL. */
static inline struct osdf_byte osdf_byte_at(const osdfont_part *part, const struct osdf_byte *map,
                                            uint32_t address)
{
    if (osdf_in_ranges(part->osd_rom, address))
        return map[address];
    if (osdf_in_ranges(part->program, address))
        return (struct osdf_byte){.use = OSDF_PROGRAM};
    bool is_name = address < OSDF_NAME_AREA_SIZE && osdf_has_product_name(part);
    return (struct osdf_byte){.use = is_name ? OSDF_NAME : OSDF_FILL};
}

/* What a part with a product name has at an address below OSDF_NAME_AREA_SIZE. */
uint8_t osdf_name_byte(const osdfont_part *part, uint32_t address);

/* The bits that the datasheet fixes: (byte & mask) must equal value. */
struct osdf_fixed {
    uint8_t mask, value;
};

static inline struct osdf_fixed osdf_fixed_bits(const osdfont_part *part, struct osdf_byte byte,
                                                uint32_t address)
{
    const struct osdf_bank *bank = part->banks[byte.bank];
    switch (byte.use) {
    case OSDF_NAME:
        return (struct osdf_fixed){0xFF, osdf_name_byte(part, address)};
    case OSDF_PROGRAM:
        return (struct osdf_fixed){0, 0};
    case OSDF_DOTS: {
        uint8_t ones = (uint8_t)(0xFF << bank->dots_per_byte);
        bool is_space = bank->space_rule == OSDF_SPACE_REQUIRED && byte.code == bank->blank_code;
        return (struct osdf_fixed){is_space ? 0xFF : ones, ones};
    }
    case OSDF_SPARE:
        return (struct osdf_fixed){0xFF, bank->spare_value};
    case OSDF_RESERVED:
        if (part->test_data)
            return (struct osdf_fixed){
                0xFF, part->test_data[byte.row][byte.code - bank->first_reserved][byte.half]};
        return (struct osdf_fixed){0xFF, bank->reserved_value};
    default:
        break;
    }
    return (struct osdf_fixed){0xFF, OSDF_ERASED};
}

struct osdf_description {
    char text[160];
};

struct osdf_description osdf_describe_glyph_byte(const osdfont_part *part, struct osdf_byte byte);

/* `address` may lie past the image. */
struct osdf_description osdf_describe_address(const osdfont_part *part, const struct osdf_byte *map,
                                              uint32_t address);

/* The coarse map: the region that holds `address`, which is below the image's size. */
struct osdf_region {
    struct osdf_range range;
    const char *name;
};
struct osdf_region osdf_region_at(const osdfont_part *part, uint32_t address);

#endif
