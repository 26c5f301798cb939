/* What the five decoders share. */
#ifndef OSDF_SCREEN_DECODER_H
#define OSDF_SCREEN_DECODER_H

#include "screen/display.h"

struct osdf_decoder {
    const osdfont_font *font;
    const uint8_t *memory;
    struct osdf_setting setting;
    struct osdf_scene *scene;
    struct osdf_place at;
    bool flash_is_on;
    int last_block_with_bad_code;
};

/* Reports a setting that the datasheet forbids, at the address that holds it. */
#define osdf_forbid(decoder, rule, address, ...)                                                   \
    osdf_warn(osdf_at_rule((decoder)->at, rule, address), __VA_ARGS__)

/* Notes that the picture rests on the assumption `id`, if it does and the family has one. */
void osdf_assume_if(struct osdf_decoder *decoder, bool rests_on_it, const char *id);

/* Sets the flash cycle, and `flash_is_on` for the field being drawn. */
void osdf_set_flash(struct osdf_decoder *decoder, double on_fields, double period_fields);

/* The size that `bits` select, or NULL. */
const struct osdf_size *osdf_size_for(const struct osdf_size *sizes, unsigned bits);

/* Adds a block with no cell, on layer 1, whose first dot is at `x` and line `line`. */
struct osdf_block *osdf_add_block(struct osdf_decoder *decoder, int index,
                                  const struct osdf_mode *mode, const struct osdf_size *size, int x,
                                  int line);

/* Adds a cell that shows `content` plainly. `address` is that of its code. */
struct osdf_cell *osdf_add_cell(struct osdf_decoder *decoder, struct osdf_block *block,
                                struct osdf_content content, int address);

/* In each layer, a block cuts off the one in progress, unless that one alone has priority or
 * started on the same line. */
void osdf_resolve_overlaps(struct osdf_scene *scene);

/* Whether the two blocks' own rows have one in common. */
bool osdf_blocks_overlap(const struct osdf_block *a, const struct osdf_block *b);

/* Whether the cell's glyph or underline has a dot. */
bool osdf_cell_has_ink(const struct osdf_cell *cell);

/* The pins that a cell drives in some field; none if its block is hidden. */
osdf_pins osdf_cell_pins(const struct osdf_block *block, const struct osdf_cell *cell);
osdf_pins osdf_block_pins(const struct osdf_block *block);

/* All pins that the blocks or the raster drive. */
osdf_pins osdf_pins_in_use(const struct osdf_scene *scene);

/* Calls `note` for each cell that drives a pin, to note the assumptions that it rests on. */
typedef void osdf_cell_noter(struct osdf_decoder *decoder, const struct osdf_block *block,
                             const struct osdf_cell *cell);
void osdf_note_cells(struct osdf_decoder *decoder, osdf_cell_noter *note);

#endif
