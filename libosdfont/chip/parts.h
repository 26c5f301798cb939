/* Finding parts and their banks. */
#ifndef OSDF_CHIP_PARTS_H
#define OSDF_CHIP_PARTS_H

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

#endif
