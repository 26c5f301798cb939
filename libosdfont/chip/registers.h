/* A family's OSD registers. */
#ifndef OSDF_CHIP_REGISTERS_H
#define OSDF_CHIP_REGISTERS_H

#include "chip/chip.h"

/* `count` registers in a row. With more than one, they are numbered from `first_number`. */
struct osdf_register {
    const char *name;
    uint16_t address;
    const char *purpose;
    uint8_t fallback, step; /* what is taken if a dump lacks it: fallback + step * index */
    uint8_t count, first_number;
    bool switches_blocks;
    bool board_only;          /* it does not change the picture, so a snapshot leaves it out */
    uint8_t board_bits;       /* which a schedule leaves alone, but for what its setup needs */
    const uint8_t *fallbacks; /* in place of fallback and step */
};

struct osdf_named_register {
    char name[12];
    uint16_t address;
    uint8_t fallback;
    const struct osdf_register *group;
};

/* Register number `index` of the family; false past the last. */
bool osdf_register_at(const struct osdf_family *family, size_t index,
                      struct osdf_named_register *found);

#endif
