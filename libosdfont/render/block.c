#include "render/block.h"

struct painter {
    const struct osdf_block *block;
    struct osdf_strip strip;
    struct osdf_slice slices[2]; /* for plain and for doubled cells */
    int cell_row, cell_width;
    bool is_underline;
};

static int leading_zeros(uint32_t bits)
{
#ifdef __GNUC__
    return __builtin_clz(bits);
#else
    int count = 0;
    for (; !(bits >> 31); bits <<= 1)
        count++;
    return count;
#endif
}

/* Takes the leftmost run of lit dots off a glyph's row, as the dots from `*first` up to `*end`. */
static inline bool take_run(uint32_t *dots, int *first, int *end)
{
    if (!*dots)
        return false;
    uint32_t bits = *dots << 16;
    *first = leading_zeros(bits);
    *end = *first + leading_zeros(~(bits << *first));
    *dots &= 0xFFFFU >> *end;
    return true;
}

static inline struct osdf_strip narrowed(struct osdf_strip strip, int left, int right)
{
    return (struct osdf_strip){strip.pins, OSDF_MAX(strip.left, left),
                               OSDF_MIN(strip.right, right)};
}

static inline void fill(struct osdf_strip strip, int left, int right, osdf_pins pins)
{
    strip = narrowed(strip, left, right);
    for (int x = strip.left; x < strip.right; x++)
        strip.pins[x] = pins;
}

/* Each run of dots grows by `before` and `after`. */
static inline void fill_dots(struct osdf_strip strip, uint32_t dots, int x, int dot_width,
                             int before, int after, osdf_pins pins)
{
    for (int first, end; take_run(&dots, &first, &end);)
        fill(strip, x + first * dot_width - before, x + end * dot_width + after, pins);
}

static int row_at(const struct osdf_block *block, int font_y, int dot_height)
{
    return font_y >= 0 && font_y < block->bank->height * block->dot_height ? font_y / dot_height
                                                                           : OSDF_NO_ROW;
}

struct osdf_slice osdf_slice_at(const struct osdf_block *block, int row, int scale)
{
    int font_y = row - block->mode->font_top * block->dot_height;
    int width = block->dot_width * scale, height = block->dot_height * scale;
    int border_height = block->border_is_fringe ? height / 2 : block->border_height;
    struct osdf_slice slice = {
        .row = row_at(block, font_y, height),
        .above = row_at(block, font_y - border_height, height),
        .below =
            block->border_is_shadow ? OSDF_NO_ROW : row_at(block, font_y + border_height, height),
        .seam = row_at(block, font_y - height / 2, height),
        .dot_width = width,
        .border_width = block->border_is_fringe ? width / 2 : block->border_width,
    };
    if (block->slant_rows && slice.row != OSDF_NO_ROW)
        slice.slant = (block->bank->height - 1 - slice.row) / block->slant_rows * block->slant_step;
    return slice;
}

static inline uint32_t dots_of(const struct osdf_glyph *glyph, int plane, int row)
{
    return row == OSDF_NO_ROW ? 0 : glyph->rows[plane][row];
}

static inline int cell_x(const struct painter *painter, int index)
{
    return painter->block->x + index * painter->cell_width;
}

/* The strip that a cell's paper and area take. */
static inline struct osdf_strip area_of(const struct painter *painter, int index)
{
    const struct osdf_cell *cell = &painter->block->cells[index];
    int slant = painter->slices[0].slant, x = cell_x(painter, index);
    return narrowed(painter->strip, x + (index && cell[-1].slants_its_edge ? slant : 0),
                    x + painter->cell_width + (cell->slants_its_edge ? slant : 0));
}

static void paint_border(const struct painter *painter, int index)
{
    const struct osdf_block *block = painter->block;
    const struct osdf_cell *cell = &block->cells[index];
    const struct osdf_slice *slice = &painter->slices[cell->doubled];
    if (!cell->bordered || !cell->glyph || !cell->shows_ink || slice->row == OSDF_NO_ROW)
        return;
    uint32_t dots = dots_of(cell->glyph, 0, slice->above) | dots_of(cell->glyph, 0, slice->row) |
                    dots_of(cell->glyph, 0, slice->below);
    fill_dots(block->border_is_fringe ? area_of(painter, index) : painter->strip, dots,
              cell_x(painter, index), slice->dot_width,
              block->border_is_shadow ? 0 : slice->border_width, slice->border_width,
              block->border | OSDF_FRONT);
}

/* Rounding and smoothing both put a dot on the corner between four others. */
static uint32_t corner_dots(const struct painter *painter, const struct osdf_cell *cell)
{
    int seam = painter->slices[cell->doubled].seam;
    if (painter->block->bank->kind == OSDF_ROUNDING_DOTS)
        return dots_of(cell->glyph, 1, seam);
    if (!cell->smoothed || seam == OSDF_NO_ROW)
        return 0;
    unsigned upper = cell->glyph->rows[0][seam], lower = cell->glyph->rows[0][seam + 1];
    return (osdf_falling_corners(upper, lower) | osdf_rising_corners(upper, lower)) & 0xFFFF;
}

static inline void paint_dots(const struct painter *painter, int index, struct osdf_strip strip,
                              osdf_pins ink)
{
    const struct osdf_cell *cell = &painter->block->cells[index];
    const struct osdf_slice *slice = &painter->slices[cell->doubled];
    if (!ink || !cell->glyph || slice->row == OSDF_NO_ROW)
        return;
    int x = cell_x(painter, index) + (cell->slanted ? slice->slant : 0), width = slice->dot_width;
    fill_dots(strip, cell->glyph->rows[0][slice->row], x, width, 0, 0, ink);
    fill_dots(strip, corner_dots(painter, cell), x + width / 2, width, 0, 0, ink);
}

static void paint_font(const struct painter *painter, int index)
{
    const struct osdf_cell *cell = &painter->block->cells[index];
    osdf_pins ink = osdf_ink_of(cell, cell->shows_ink),
              spill = osdf_ink_of(cell, cell->shows_spill);
    int edge = ink == spill ? OSDF_UNBOUNDED : cell_x(painter, index + 1);
    if (ink && painter->is_underline && (cell->content.attributes & OSDF_UNDERLINE))
        fill(painter->strip, cell_x(painter, index), cell_x(painter, index + 1), ink);
    paint_dots(painter, index, narrowed(painter->strip, 0, edge), ink);
    if (ink != spill)
        paint_dots(painter, index, narrowed(painter->strip, edge, OSDF_UNBOUNDED), spill);
}

static void paint_color_dots(const struct painter *painter, int index)
{
    const struct osdf_block *block = painter->block;
    const struct osdf_glyph *glyph = block->cells[index].glyph;
    for (unsigned value = 1; glyph && value < OSDF_DOT_VALUES; value++) {
        uint32_t dots = 0xFFFF;
        for (int plane = 0; plane < OSDF_MAX_PLANES; plane++)
            dots &= glyph->rows[plane][painter->cell_row] ^ (value >> plane & 1 ? 0 : 0xFFFFU);
        fill_dots(painter->strip, dots, cell_x(painter, index), block->dot_width, 0, 0,
                  block->palette[value]);
    }
}

static void paint_underlay(const struct painter *painter, int index)
{
    const struct osdf_block *block = painter->block;
    uint32_t dots = block->cells[index].underlay->rows[0][painter->cell_row];
    for (int first, end, left = cell_x(painter, index); take_run(&dots, &first, &end);) {
        struct osdf_strip run = narrowed(painter->strip, left + first * block->dot_width,
                                         left + end * block->dot_width);
        for (int x = run.left; x < run.right; x++)
            run.pins[x] = block->underlay | (run.pins[x] & OSDF_FRONT ? run.pins[x] : 0);
    }
}

static void paint_area(const struct painter *painter, int index)
{
    struct osdf_strip area = area_of(painter, index);
    osdf_pins pins = painter->block->cells[index].area;
    for (int x = area.left; x < area.right; x++)
        area.pins[x] |= pins;
}

struct osdf_box osdf_block_reach(const struct osdf_block *block)
{
    int width = osdf_cell_width(block);
    int overhang = OSDF_MAX(block->border_width, block->slant_rows ? width / 2 : 0);
    return (struct osdf_box){
        OSDF_MAX(block->x - block->border_width, block->shown.left), block->shown.top,
        OSDF_MIN(block->x + block->cell_count * width + overhang, block->shown.right),
        block->shown.bottom};
}

static bool slices_match(const struct osdf_block *block, int row, int scale)
{
    struct osdf_slice upper = osdf_slice_at(block, row, scale);
    struct osdf_slice lower = osdf_slice_at(block, row + 1, scale);
    bool has_corners = block->bank->kind == OSDF_ROUNDING_DOTS || block->may_be_smoothed;
    return upper.row == lower.row && upper.above == lower.above && upper.below == lower.below &&
           (!has_corners || upper.seam == lower.seam);
}

bool osdf_block_rows_match(const struct osdf_block *block, int row)
{
    return row / block->dot_height == (row + 1) / block->dot_height &&
           slices_match(block, row, 1) && slices_match(block, row, 2);
}

void osdf_paint_block(const struct osdf_block *block, int row, struct osdf_strip strip)
{
    struct painter painter = {
        .block = block,
        .strip = narrowed(strip, block->shown.left, block->shown.right),
        .slices = {osdf_slice_at(block, row, 1), osdf_slice_at(block, row, 2)},
        .cell_row = row / block->dot_height,
        .cell_width = osdf_cell_width(block),
        .is_underline = osdf_is_underline(block, row)};
    const struct osdf_cell *cells = block->cells;
    for (int i = 0; i < block->cell_count; i++)
        if (cells[i].paper)
            fill(area_of(&painter, i), 0, OSDF_UNBOUNDED, cells[i].paper);
    for (int i = 0; i < block->cell_count; i++)
        paint_border(&painter, i);
    /* From the right, since what leans out of a cell wins over its neighbour. */
    for (int i = block->cell_count - 1; i >= 0; i--)
        (block->bank->kind == OSDF_COLOR_DOTS ? paint_color_dots : paint_font)(&painter, i);
    for (int i = 0; i < block->cell_count; i++) {
        if (cells[i].underlay)
            paint_underlay(&painter, i);
        if (cells[i].area)
            paint_area(&painter, i);
    }
}
