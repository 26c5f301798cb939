/* Finding parts, and their banks, registers and assumptions. */
#ifndef OSDF_CHIP_PARTS_H
#define OSDF_CHIP_PARTS_H

#include "base/json_write.h"
#include "base/options.h"
#include "chip/chip.h"

const osdfont_part *osdf_part_find(const char *name, struct osdf_place at);

/* The part whose product name starts the image, or NULL. */
const osdfont_part *osdf_part_in_image(const struct osdf_image *image);

/* The index of the bank that the "bank" option names; by default the first. */
int osdf_option_bank(struct osdf_options *options, const osdfont_part *part);

/* Checks the "chip" option, if there is one, against the part in use: they must be of
 * one family. */
bool osdf_option_fits_part(struct osdf_options *options, const osdfont_part *part);

struct osdf_code_list {
    char text[40];
};
/* As "00-FF, not 7F-80". */
struct osdf_code_list osdf_code_list(const struct osdf_bank *bank);

struct osdf_named_register {
    char name[12];
    uint16_t address;
    uint8_t fallback;
    const struct osdf_register *group;
};

/* Register number `index` of the family; false past the last. */
bool osdf_register_at(const struct osdf_family *family, size_t index,
                      struct osdf_named_register *found);

/* The assumptions that some work rests on. */
struct osdf_assumptions {
    const struct osdf_assumption *items[16];
    size_t count;
};
struct osdf_assumptions osdf_assumptions_on(const osdfont_part *part, unsigned topics);
void osdf_put_assumptions(struct osdf_buffer *out, const struct osdf_assumptions *list);

/* Adds "assumptions", an array of ids, and "assumption_texts", which maps each to its text. */
void osdf_json_assumptions(struct osdf_json *json, const struct osdf_assumptions *list);

#endif
