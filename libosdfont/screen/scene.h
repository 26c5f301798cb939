/* What a chip shows in one field, with no register left in it. Across, the unit is Tosc; down, it
 * is half a line. Both count from the sync edge. */
#ifndef OSDF_SCREEN_SCENE_H
#define OSDF_SCREEN_SCENE_H

#include "font/glyph.h"
#include "screen/pins.h"

enum {
    OSDF_MOST_BLOCKS = 16,
    OSDF_MOST_COLUMNS = 40,
    OSDF_MOST_CELLS = OSDF_MOST_COLUMNS + 2, /* a chip may add one at each end */
    OSDF_SPRITE_LAYER = 3,
    OSDF_LAYERS = OSDF_SPRITE_LAYER,
    OSDF_NO_INTERRUPT = -1,
    OSDF_UNBOUNDED = 1 << 20,
};

enum osdf_attribute {
    OSDF_FLASH = 1,
    OSDF_UNDERLINE = 2,
    OSDF_ITALIC = 4,
    OSDF_HALFTONE = 8, /* OUT2 over the cell */
};
extern const char *const osdf_attribute_names[4];

/* What the RAM says of a cell; what screen JSON asks of it. */
struct osdf_content {
    int bank, code; /* OSDF_NO_CODE in a cell that the chip adds */
    int extra_code; /* or OSDF_NO_CODE */
    osdf_pins color, background;
    unsigned attributes;
};

struct osdf_cell {
    struct osdf_content content;
    const struct osdf_glyph *glyph, *underlay; /* or NULL */
    osdf_pins ink, paper;
    osdf_pins flashed_ink;         /* if not 0, what the dots show while they are flashed off */
    osdf_pins area;                /* ORed over the whole cell */
    bool shows_ink, shows_spill;   /* inside the cell; past its right edge */
    bool slanted, slants_its_edge; /* the glyph; the right edge of paper and area */
    bool doubled, smoothed, bordered;
};

/* The largest dots that a mode has. All 0 is no limit; any other excludes sizes that skip
 * columns. */
struct osdf_size_limit {
    int height, tc;
};

struct osdf_mode {
    const char *name, *alias;
    int bank;
    int rows, font_top;
    int underline_row, underline_rows;
    unsigned attributes;
    bool has_border, has_extra_font;
    const struct osdf_colors *colors, *backgrounds; /* NULL if a cell has none of its own */
    struct osdf_size_limit largest;
};

/* A dot's size in normal scan. Tc is the clock's period once it is divided, or "pre-divided". */
struct osdf_size {
    const char *name, *alias;
    int width, height;
    int tc; /* in Tosc */
    bool skips_columns;
    unsigned bits;
};

static inline bool osdf_size_fits(const struct osdf_size *size, struct osdf_size_limit limit)
{
    return !limit.height ||
           (size->height <= limit.height && size->tc <= limit.tc && !size->skips_columns);
}

struct osdf_box {
    int left, top, right, bottom;
};

/* The one is locked to the line by the caption decoder, the "data slicer". The other is the
 * board's oscillator. */
enum osdf_clock { OSDF_SLICER, OSDF_OSC1, OSDF_CLOCKS };

struct osdf_block {
    int number, layer;
    const struct osdf_mode *mode;
    const struct osdf_size *size;
    int position_x, position_y; /* as the registers count */
    bool has_priority;
    int interrupt_source; /* its end interrupts if the scene selects this; or OSDF_NO_INTERRUPT */
    enum osdf_clock clock;

    int x, y; /* of the first cell */
    int dot_width, dot_height;
    const struct osdf_bank *bank;
    struct osdf_box shown; /* what the chip's limits leave; after a survey, other blocks too */
    osdf_pins windowed;    /* the pins that the scene's window cuts */

    int slant_rows, slant_step;
    int border_width, border_height;
    bool border_is_shadow;
    bool border_is_fringe; /* half of a cell's dot wide and high, and inside the cell */
    bool may_be_smoothed;  /* in some cell */
    osdf_pins border, underlay;
    osdf_pins palette[OSDF_DOT_VALUES]; /* of colour dots; value 0 shows the cell's paper */

    int cell_count;
    struct osdf_cell cells[OSDF_MOST_CELLS];
};

enum osdf_mixing { OSDF_MIX_OR, OSDF_MIX_LAYER1, OSDF_MIX_LAYER2 };

struct osdf_scene {
    bool display_is_off;
    bool bi_scan;         /* positions and heights are doubled */
    bool has_short_lines; /* the chip is set for a TV of twice the lines */
    int interrupt_source;
    enum osdf_clock clock; /* of the lines with no block */
    enum osdf_mixing mixing;
    struct osdf_box window;
    struct osdf_box unblanked; /* outside it OUT1 is active, and there is no raster */
    osdf_pins raster;          /* where the blocks have no colour and no OUT1 */
    osdf_pins everywhere;
    osdf_pins blanking;            /* the pin that blanks the video */
    double flash_on, flash_period; /* in fields */

    struct osdf_glyph sprite, reserved[OSDF_MOST_RESERVED];
    int block_count;
    struct osdf_block blocks[OSDF_MOST_BLOCKS + 1];
};

/* `glyph` may be NULL, as a cell's are. */
static inline bool osdf_has_dots(const struct osdf_glyph *glyph)
{
    return glyph && !osdf_glyph_is_blank(glyph);
}

static inline int osdf_cell_width(const struct osdf_block *block)
{
    return block->bank->width * block->dot_width;
}

static inline int osdf_block_height(const struct osdf_block *block)
{
    return block->mode->rows * block->dot_height;
}

static inline int osdf_block_bottom(const struct osdf_block *block)
{
    return block->y + osdf_block_height(block);
}

static inline bool osdf_is_hidden(const struct osdf_block *block)
{
    return block->shown.top >= block->shown.bottom;
}

/* Block `number`, or NULL if it is off. */
static inline const struct osdf_block *osdf_find_block(const struct osdf_scene *scene, int number)
{
    for (int i = 0; i < scene->block_count; i++)
        if (scene->blocks[i].number == number)
            return &scene->blocks[i];
    return NULL;
}

#endif
