/* Where the cells lie in a sheet; the same on import and export. */
#ifndef OSDF_FONT_SHEET_LAYOUT_H
#define OSDF_FONT_SHEET_LAYOUT_H

#include "base/options.h"
#include "base/picture.h"
#include "chip/chip.h"

#define OSDF_LAYOUT_KEYS "columns scale gap margin grid"

enum { OSDF_SHEET_COLUMNS = 16, OSDF_UNTOLD = -1 };

/* Gap and margin are in the picture's pixels. */
struct osdf_layout {
    int columns, rows, scale, gap, margin;
    int cell_width, cell_height; /* in dots */
};

/* What the options tell; the rest is OSDF_UNTOLD. */
struct osdf_layout osdf_option_layout(struct osdf_options *options, const struct osdf_bank *bank);

/* Fills in what is untold with the defaults, and the rows for `cells`. */
struct osdf_layout osdf_layout_for(struct osdf_layout told, int cells);

int osdf_layout_width(const struct osdf_layout *layout);
int osdf_layout_height(const struct osdf_layout *layout);

/* The first pixel of a cell. */
int osdf_cell_x(const struct osdf_layout *layout, int cell);
int osdf_cell_y(const struct osdf_layout *layout, int cell);

/* Finds what `*layout` leaves untold from the picture. With `is_logo` any size is cut
 * into cells. */
bool osdf_layout_find(const struct osdf_picture *picture, bool is_logo, struct osdf_layout *layout,
                      struct osdf_place at);

#endif
