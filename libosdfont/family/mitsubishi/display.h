/* What the Mitsubishi displays have in common; most of it is of the three with 16-dot fonts. */
#ifndef OSDF_FAMILY_MITSUBISHI_DISPLAY_H
#define OSDF_FAMILY_MITSUBISHI_DISPLAY_H

#include "screen/compile/encoder.h"
#include "screen/decoder.h"

/* Tdef is the delay, in Tosc, from the sync edge to horizontal position 0 [A:tdef]. */
enum { TRANSPARENT_SPACE = 0x09, ASSUMED_TDEF = 50, TOSC_PER_STEP = 4 };
enum { FLASH_ON_FIELDS = 48, FLASH_FIELDS = 64 };

/* [A:slicer-clock] */
enum { SLICER_TOSC = 1664 };

/* Outside the OSD's own registers: port P1's direction, and interrupt control 1. */
enum { D1 = 0xC3, D1_OUT2 = 0x01, ICON1 = 0xFE, ICON1_OSD = 0x10 };

/* In the slicer's control register; in the port control register. */
enum { SLICER_RUNS = 0x01, MAIN_PINS_ARE_PORTS = 0x3C };

/* clang-format off */
#define MITSUBISHI_PINS                                                                            \
    {.name = "R", .mask = PIN_R}, {.name = "G", .mask = PIN_G}, {.name = "B", .mask = PIN_B},      \
    {.name = "OUT1", .mask = PIN_OUT1}, {.name = "OUT2", .mask = PIN_OUT2}

/* The four sizes of one pre-divide ratio, whose bits count up from `first`. */
#define SIZES_AT_1(first)                                                                          \
    {.name = "1x1", .width = 1, .height = 1, .tc = 1, .bits = (first)},                            \
    {.name = "1x2", .width = 1, .height = 2, .tc = 1, .bits = (first) + 1},                        \
    {.name = "2x4", .width = 2, .height = 4, .tc = 1, .bits = (first) + 2},                        \
    {.name = "3x6", .width = 3, .height = 6, .tc = 1, .bits = (first) + 3}
#define SIZES_AT_2(first)                                                                          \
    {.name = "2x1", .alias = "small", .width = 2, .height = 1, .tc = 2, .bits = (first)},          \
    {.name = "2x2", .alias = "medium", .width = 2, .height = 2, .tc = 2, .bits = (first) + 1},     \
    {.name = "4x4", .alias = "large", .width = 4, .height = 4, .tc = 2, .bits = (first) + 2},      \
    {.name = "6x6", .width = 6, .height = 6, .tc = 2, .bits = (first) + 3}
#define SIZES_AT_3(first)                                                                          \
    {.name = "3x1", .width = 3, .height = 1, .tc = 3, .bits = (first)},                            \
    {.name = "3x2", .width = 3, .height = 2, .tc = 3, .bits = (first) + 1},                        \
    {.name = "6x4", .width = 6, .height = 4, .tc = 3, .bits = (first) + 2},                        \
    {.name = "9x6", .width = 9, .height = 6, .tc = 3, .bits = (first) + 3}
/* clang-format on */

#define CC_MODE_LAYOUT                                                                             \
    .name = "cc", .rows = 26, .font_top = 2, .underline_row = 22, .underline_rows = 2,             \
    .attributes = OSDF_FLASH | OSDF_UNDERLINE | OSDF_ITALIC | OSDF_HALFTONE
#define OSD_MODE_LAYOUT .name = "osd", .rows = 20, .attributes = OSDF_HALFTONE, .has_border = true

/* Where a family keeps a caption's attributes in a RAM byte. */
struct osdf_attribute_bits {
    unsigned flash, underline, italic;
};
unsigned osdf_attributes_in(const struct osdf_attribute_bits *bits, unsigned byte);
unsigned osdf_attribute_byte(const struct osdf_attribute_bits *bits, unsigned attributes);

/* Gives the block a border `width` Tosc wide. Call it before adding cells. */
void osdf_set_border(struct osdf_block *block, int width, osdf_pins pins);

/* Slants the italic cells of a caption block, and their neighbours. */
void osdf_slant_captions(struct osdf_decoder *decoder, struct osdf_block *block, int address);

/* Adds the empty cells beside the first and last column, into which solid space may reach: the
 * box that the chip puts behind captions by itself. */
void osdf_add_end_cells(struct osdf_block *block);

/* Whether the cell or a neighbour has a code other than `space`. */
bool osdf_is_solid(const struct osdf_block *block, int index, int space);

/* The table of the M37272 and M37271: a cell's OUT bit, or solid space in its place, gives the
 * whole cell to the block's OUT pin. The bit comes as the halftone attribute. */
void osdf_apply_out_table(struct osdf_block *block, bool to_out2, bool solid_space);

#endif
