/* A sheet's dots, as colours and then as dot values. */
#ifndef OSDF_FONT_SHEET_DOTS_H
#define OSDF_FONT_SHEET_DOTS_H

#include "font/font.h"
#include "font/sheet/layout.h"

/* The colours of our own sheets. No eye tells the first two from black and white, but they survive
 * any paint program, so the sheet reads back whatever share of it is ink. */
enum {
    OSDF_SHEET_PAPER = 0x01020F,
    OSDF_SHEET_INK = 0xFFFEF1,
    OSDF_SHEET_ROUNDING = 0xFF4001,
    OSDF_SHEET_BOTH = 0xFFC001,
};

struct osdf_sheet_dot {
    int32_t color; /* 0xRRGGBB, also where it is transparent */
    uint8_t alpha, value;
    bool is_padding; /* past a logo's edge */
};

/* The dots run cell by cell, and row by row in each. */
struct osdf_sheet {
    struct osdf_layout layout;
    struct osdf_sheet_dot *dots;
    size_t count;
    struct osdf_place at;
    size_t soft_count, first_soft; /* of the dots that were thresholded */
};

static inline bool osdf_dot_is_opaque(const struct osdf_sheet_dot *dot)
{
    return dot->alpha > OSDF_OPAQUE / 2;
}

static inline size_t osdf_cell_dots(const struct osdf_sheet *sheet)
{
    return (size_t)sheet->layout.cell_width * (size_t)sheet->layout.cell_height;
}

static inline struct osdf_place osdf_dot_place(const struct osdf_sheet *sheet, size_t index)
{
    const struct osdf_layout *layout = &sheet->layout;
    int cell = (int)(index / osdf_cell_dots(sheet)), dot = (int)(index % osdf_cell_dots(sheet));
    return osdf_at_pixel(sheet->at,
                         osdf_cell_x(layout, cell) + dot % layout->cell_width * layout->scale,
                         osdf_cell_y(layout, cell) + dot / layout->cell_width * layout->scale);
}

static inline void osdf_count_soft(struct osdf_sheet *sheet, size_t index)
{
    if (!sheet->soft_count++ || index < sheet->first_soft)
        sheet->first_soft = index;
}

/* Each gives every dot its value: by telling ink from paper, or by a palette. */
bool osdf_sheet_find_ink(struct osdf_sheet *sheet, struct osdf_options *options,
                         const struct osdf_bank *bank);
bool osdf_sheet_match_palette(struct osdf_sheet *sheet, struct osdf_options *options,
                              const struct osdf_target *target);

#endif
