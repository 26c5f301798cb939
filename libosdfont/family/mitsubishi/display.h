/* What the Mitsubishi displays have in common; most of it is of the three with 16-dot fonts. */
#ifndef OSDF_FAMILY_MITSUBISHI_DISPLAY_H
#define OSDF_FAMILY_MITSUBISHI_DISPLAY_H

#include "screen/compile/encoder.h"
#include "screen/decoder.h"

enum { TRANSPARENT_SPACE = 0x09, ASSUMED_TDEF = 50, TOSC_PER_STEP = 4 };
enum { FLASH_ON_FIELDS = 48, FLASH_FIELDS = 64 };

#define MITSUBISHI_PINS                                                                            \
    {"R", PIN_R}, {"G", PIN_G}, {"B", PIN_B}, {"OUT1", PIN_OUT1},                                  \
    {                                                                                              \
        "OUT2", PIN_OUT2                                                                           \
    }

#define CC_MODE_LAYOUT                                                                             \
    .name = "cc", .rows = 26, .font_top = 2, .underline_row = 22, .underline_rows = 2,             \
    .attributes = OSDF_FLASH | OSDF_UNDERLINE | OSDF_ITALIC | OSDF_HALFTONE
#define OSD_MODE_LAYOUT .name = "osd", .rows = 20, .attributes = OSDF_HALFTONE, .has_border = true

/* The four sizes of one pre-divide ratio, whose bits count up from `first`. */
#define SIZES_AT_1(first)                                                                          \
    {"1x1", NULL, 1, 1, 1, false, (first)}, {"1x2", NULL, 1, 2, 1, false, (first) + 1},            \
        {"2x4", NULL, 2, 4, 1, false, (first) + 2},                                                \
    {                                                                                              \
        "3x6", NULL, 3, 6, 1, false, (first) + 3                                                   \
    }
#define SIZES_AT_2(first)                                                                          \
    {"2x1", "small", 2, 1, 2, false, (first)}, {"2x2", "medium", 2, 2, 2, false, (first) + 1},     \
        {"4x4", "large", 4, 4, 2, false, (first) + 2},                                             \
    {                                                                                              \
        "6x6", NULL, 6, 6, 2, false, (first) + 3                                                   \
    }
#define SIZES_AT_3(first)                                                                          \
    {"3x1", NULL, 3, 1, 3, false, (first)}, {"3x2", NULL, 3, 2, 3, false, (first) + 1},            \
        {"6x4", NULL, 6, 4, 3, false, (first) + 2},                                                \
    {                                                                                              \
        "9x6", NULL, 9, 6, 3, false, (first) + 3                                                   \
    }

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

/* Adds the empty cells beside the first and last column, into which solid space may reach. */
void osdf_add_end_cells(struct osdf_block *block);

/* Whether the cell or a neighbour has a code other than `space`. */
bool osdf_is_solid(const struct osdf_block *block, int index, int space);

/* The table of the M37272 and M37271: a cell's OUT bit, or solid space in its place, gives the
 * whole cell to the block's OUT pin. The bit comes as the halftone attribute. */
void osdf_apply_out_table(struct osdf_block *block, bool to_out2, bool solid_space);

/* The reverse: whether the line needs OUT2. Fails if it also has opaque backgrounds. */
bool osdf_line_needs_out2(struct osdf_encoder *encoder, const struct osdf_line *line);

static inline bool osdf_needs_out_bit(struct osdf_content content)
{
    return content.background || (content.attributes & OSDF_HALFTONE);
}

/* Checks a register's bits that must be 0. */
void osdf_check_fixed(struct osdf_decoder *decoder, const char *name, int address, unsigned bits);

/* Checks that R, G, B and OUT1 are not ports. */
void osdf_check_main_pins(struct osdf_decoder *decoder, int address);

/* Checks that a pin which the scene drives is not a port. */
void osdf_check_pin(struct osdf_decoder *decoder, struct osdf_pin pin, int address, unsigned bit);

/* Checks that the OSC1 pins have an oscillator, if a block runs on it. */
void osdf_check_oscillator(struct osdf_decoder *decoder, bool oscillates, int address);

/* Checks a window's two boundaries, the first of which is at `address`. */
void osdf_check_bounds(struct osdf_decoder *decoder, bool is_vertical, int first, int second,
                       int lowest, int address);

void osdf_check_line(struct osdf_decoder *decoder, const struct osdf_block *block, int lowest,
                     int address);

/* Notes the assumptions that these families share, and through `note` the family's own. */
void osdf_note_assumptions(struct osdf_decoder *decoder, osdf_cell_noter *note);

/* The "clock" and "raster" of a screen. The raster has OUT1, or OUT2 if it is "halftone". */
bool osdf_option_osc1(struct osdf_encoder *encoder);
osdf_pins osdf_option_raster(struct osdf_encoder *encoder, const struct osdf_colors *colors);

/* Reads a "window" that has only a top and a bottom; false if there is none. */
bool osdf_option_window(struct osdf_encoder *encoder, int lowest, int *top, int *bottom);

#endif
