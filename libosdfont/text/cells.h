/* A text as the cells that show it, from left to right. */
#ifndef OSDF_TEXT_CELLS_H
#define OSDF_TEXT_CELLS_H

#include "font/font.h"
#include "text/table.h"

/* A character with its marks, or a named glyph. */
struct osdf_text_cell {
    struct osdf_cluster cluster;
    struct osdf_span name; /* in the text; empty for a character */
};

static inline bool osdf_is_named_cell(const struct osdf_text_cell *cell)
{
    return cell->name.start < cell->name.end;
}

/* Twice the most, so that a text that is too long can be told by how much. */
enum { OSDF_CELL_ROOM = 2 * OSDF_MOST_TEXT_CELLS };

struct osdf_text_cells {
    struct osdf_text_cell items[OSDF_CELL_ROOM];
    size_t count;
    bool is_in_unfit_script; /* after a failure; the language's other texts would fail alike */
};

bool osdf_runs_right_to_left(uint32_t character);

/* The glyph, or picture of one row, that {NAME} stands for. */
struct osdf_found osdf_find_row_named(const osdfont_font *font, struct osdf_span name);

/* Composes the text's letters, orders those that run from right to left, and chooses Arabic forms.
 * Fails on a control character, and on a script that fixed cells cannot show. */
bool osdf_cells_of(const struct osdf_table *table, size_t string, size_t language,
                   struct osdf_text_cells *cells, osdfont_report *report);

/* A letter that its neighbour joins, but for which Unicode has no joined form; else 0. */
uint32_t osdf_find_unjoined(const struct osdf_text_cells *cells);

#endif
