/* Reading a ROM image for a part: a file with no addresses is placed by its size. */
#ifndef OSDF_CHIP_ROM_H
#define OSDF_CHIP_ROM_H

#include "chip/chip.h"
#include "image/read.h"

/* Moves a floating image to where its size says. Returns false, and leaves it at 0, if the size
 * says nothing. */
bool osdf_rom_place(const osdfont_part *part, struct osdf_loaded *loaded, struct osdf_place at);

/* Moves a font that counts from 0, as one datasheet's dump does, to its place. */
void osdf_rom_lift_font(const osdfont_part *part, struct osdf_image *image, struct osdf_place at);

/* Does both, and refuses a size that says nothing. */
bool osdf_rom_settle(const osdfont_part *part, struct osdf_loaded *loaded, struct osdf_place at);

/* Reads and settles. On failure there is nothing to free. */
bool osdf_rom_read(const osdfont_part *part, const osdfont_file *file, struct osdf_image *image,
                   osdfont_report *report);

#endif
