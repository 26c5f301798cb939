/* A cell's row is masks of 64 bits, the highest leftmost. A bit is one Tosc, or for wide dots one
 * Tc, which is as wide as a border. */
#include "render/shortcut.h"

#include "render/block.h"

enum { DOTS = 16, MASK_BITS = 64, WIDEST_CELL = DOTS * OSDF_MOST_WIDENING * OSDF_MOST_WIDENING };

static const uint16_t NO_DOTS[OSDF_MAX_HEIGHT];

struct masks {
    uint64_t ink, other;
};

void osdf_shortcut_start(struct osdf_shortcut *shortcut)
{
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        for (int i = 0; i < OSDF_PIXELS_AT_ONCE; i++)
            shortcut->masks[byte][i] = byte << i & 0x80 ? UINT32_MAX : 0;
        for (int width = 1; width <= OSDF_MOST_WIDENING; width++) {
            uint32_t bits = 0;
            for (int i = 0; i < OSDF_PIXELS_AT_ONCE * width; i++)
                bits = bits << 1 | (shortcut->masks[byte][i / width] & 1);
            shortcut->widened[width - 1][byte] = bits;
        }
    }
}

static bool fits_masks(const struct osdf_block *block, int step)
{
    bool is_on_steps = block->dot_width % step == 0 && block->border_width % step == 0 &&
                       (step == 1 || !block->slant_rows);
    return is_on_steps && step <= OSDF_MOST_WIDENING &&
           block->dot_width / step <= OSDF_MOST_WIDENING && block->border_width <= block->dot_width;
}

static bool suits(const struct osdf_block *block)
{
    for (const struct osdf_cell *cell = block->cells; cell < block->cells + block->cell_count;
         cell++)
        if (cell->underlay || cell->doubled || cell->smoothed || cell->slants_its_edge)
            return false;
    return block->bank->kind == OSDF_MONO && block->bank->width == DOTS &&
           !block->border_is_fringe && !(block->border_width && block->slant_rows) &&
           !block->shown.left;
}

static uint64_t all_if(bool condition)
{
    return condition ? UINT64_MAX : 0;
}

static struct osdf_shortcut_cell prepared(const struct osdf_scene *scene,
                                          const struct osdf_cell *cell, osdf_pins other,
                                          const uint32_t *pixels)
{
    osdf_pins ink = osdf_ink_of(cell, cell->shows_ink);
    uint32_t paper = pixels[osdf_over_raster(scene, cell->paper | cell->area) & PIN_ALL];
    return (struct osdf_shortcut_cell){
        .paper = paper,
        .ink_change = paper ^ pixels[osdf_over_raster(scene, ink | cell->area) & PIN_ALL],
        .other_change = paper ^ pixels[osdf_over_raster(scene, other | cell->area) & PIN_ALL],
        .rows = cell->glyph ? cell->glyph->rows[0] : NO_DOTS,
        .ink = all_if(ink),
        .spill = all_if(osdf_ink_of(cell, cell->shows_spill)),
        .border = all_if(cell->bordered && cell->shows_ink),
        .underline = all_if(cell->content.attributes & OSDF_UNDERLINE),
        .is_slanted = cell->slanted};
}

static void prepare(struct osdf_shortcut *shortcut, const struct osdf_scene *scene,
                    const struct osdf_block *block, const uint32_t *pixels)
{
    static const struct osdf_cell EMPTY;
    shortcut->block = block;
    shortcut->step = block->dot_width <= OSDF_MOST_WIDENING ? 1 : block->size->tc;
    shortcut->suits_block = suits(block) && fits_masks(block, shortcut->step);
    const struct osdf_cell *left = &EMPTY;
    for (int i = -1; shortcut->suits_block && i <= block->cell_count; i++) {
        const struct osdf_cell *cell = i >= 0 && i < block->cell_count ? &block->cells[i] : &EMPTY;
        osdf_pins other =
            block->border_width ? block->border : osdf_ink_of(left, left->shows_spill);
        shortcut->cells[i + 1] = prepared(scene, cell, other, pixels);
        left = cell;
    }
}

/* Makes a mask of 16 bits, each repeated. */
struct widener {
    const uint32_t *bytes;
    int left_shift, right_shift;
};

static struct widener widener_for(const struct osdf_shortcut *shortcut, int times)
{
    return (struct widener){.bytes = shortcut->widened[times - 1],
                            .left_shift = MASK_BITS - DOTS / 2 * times,
                            .right_shift = MASK_BITS - DOTS * times};
}

static inline uint64_t widened(struct widener widener, unsigned dots)
{
    return (uint64_t)widener.bytes[dots >> 8] << widener.left_shift |
           (uint64_t)widener.bytes[dots & UINT8_MAX] << widener.right_shift;
}

/* Each row of glyphs that the slice meets must be there. */
static void mask_borders(const struct osdf_shortcut *shortcut, struct osdf_slice slice,
                         struct widener widener, struct masks *masks)
{
    const struct osdf_block *block = shortcut->block;
    int reach = block->border_width / shortcut->step;
    int across = osdf_cell_width(block) / shortcut->step - reach;
    uint64_t leftward = all_if(!block->border_is_shadow), from_left = 0;
    for (int i = 1; i <= block->cell_count; i++) {
        const struct osdf_shortcut_cell *cell = &shortcut->cells[i];
        unsigned dots = cell->rows[slice.row];
        unsigned near = dots | cell->rows[slice.above] | cell->rows[slice.below];
        uint64_t edge = widened(widener, near) & cell->border;
        masks[i].ink = widened(widener, dots) & cell->ink;
        masks[i].other = from_left | edge | edge >> reach | (edge << reach & leftward);
        masks[i - 1].other |= edge >> across & leftward;
        from_left = edge << across;
    }
    masks[block->cell_count + 1].other = from_left;
    for (int i = 1; i <= block->cell_count; i++)
        masks[i].other &= ~masks[i].ink;
}

/* What leans out of a cell wins over its neighbour. */
static void mask_slants(const struct osdf_shortcut *shortcut, struct osdf_slice slice,
                        struct widener widener, struct masks *masks)
{
    const struct osdf_block *block = shortcut->block;
    int width = osdf_cell_width(block) / shortcut->step;
    uint64_t from_left = 0;
    for (int i = 1; i <= block->cell_count; i++) {
        const struct osdf_shortcut_cell *cell = &shortcut->cells[i];
        uint64_t dots = widened(widener, cell->rows[slice.row]);
        int slant = cell->is_slanted ? slice.slant : 0;
        masks[i].ink = dots >> slant & cell->ink & ~from_left;
        masks[i].other = from_left;
        from_left = dots << (width - slant) & cell->spill;
    }
    masks[block->cell_count + 1].other = from_left;
}

static void mask_row(const struct osdf_shortcut *shortcut, int row, struct masks *masks)
{
    const struct osdf_block *block = shortcut->block;
    struct osdf_slice slice = osdf_slice_at(block, row, 1);
    struct widener widener = widener_for(shortcut, block->dot_width / shortcut->step);
    slice.above = slice.above == OSDF_NO_ROW ? slice.row : slice.above;
    slice.below = slice.below == OSDF_NO_ROW ? slice.row : slice.below;
    masks[0] = masks[block->cell_count + 1] = (struct masks){0};
    if (slice.row == OSDF_NO_ROW)
        memset(masks + 1, 0, (size_t)block->cell_count * sizeof *masks);
    else if (block->border_width)
        mask_borders(shortcut, slice, widener, masks);
    else
        mask_slants(shortcut, slice, widener, masks);
    if (!osdf_is_underline(block, row))
        return;
    for (int i = 1; i <= block->cell_count; i++)
        masks[i].ink |= shortcut->cells[i].underline & shortcut->cells[i].ink & ~masks[i].other;
}

/* The loop of constant length is one that compilers turn into vector instructions. */
static inline void paint_masks(const struct osdf_shortcut *shortcut, int index, struct masks masks,
                               int width, uint8_t *restrict out)
{
    const struct osdf_shortcut_cell *cell = &shortcut->cells[index];
    uint32_t paper = cell->paper, ink_change = cell->ink_change, other_change = cell->other_change;
    for (int x = 0; x < width; x += OSDF_PIXELS_AT_ONCE) {
        const uint32_t *ink = shortcut->masks[masks.ink >> (MASK_BITS - OSDF_PIXELS_AT_ONCE)];
        const uint32_t *other = shortcut->masks[masks.other >> (MASK_BITS - OSDF_PIXELS_AT_ONCE)];
        for (int i = 0; i < OSDF_PIXELS_AT_ONCE; i++) {
            uint32_t pixel = paper ^ (ink[i] & ink_change) ^ (other[i] & other_change);
            memcpy(out + (x + i) * OSDF_PIXEL_SIZE, &pixel, sizeof pixel);
        }
        masks.ink <<= OSDF_PIXELS_AT_ONCE;
        masks.other <<= OSDF_PIXELS_AT_ONCE;
    }
}

/* Where a bit is several Tosc, the masks are widened again, 16 bits at a time. */
static void paint_wide_masks(const struct osdf_shortcut *shortcut, int index, struct masks masks,
                             int width, uint8_t *out)
{
    struct widener widener = widener_for(shortcut, shortcut->step);
    for (int x = 0, part = DOTS * shortcut->step; x < width; x += part) {
        struct masks wide = {.ink = widened(widener, (unsigned)(masks.ink >> (MASK_BITS - DOTS))),
                             .other =
                                 widened(widener, (unsigned)(masks.other >> (MASK_BITS - DOTS)))};
        paint_masks(shortcut, index, wide, part, out + x * OSDF_PIXEL_SIZE);
        masks.ink <<= DOTS;
        masks.other <<= DOTS;
    }
}

static void paint_whole_cells(const struct osdf_shortcut *shortcut, const struct masks *masks,
                              int first, int count, uint8_t *out)
{
    int width = osdf_cell_width(shortcut->block);
    if (shortcut->step > 1)
        for (int i = first; i < first + count; i++, out += width * OSDF_PIXEL_SIZE)
            paint_wide_masks(shortcut, i, masks[i], width, out);
    else
        for (int i = first; i < first + count; i++, out += width * OSDF_PIXEL_SIZE)
            paint_masks(shortcut, i, masks[i], width, out);
}

/* Paints from `left` up to `right`, which may cut a cell each. */
static void paint_cells(const struct osdf_shortcut *shortcut, const struct masks *masks, int left,
                        int right, uint8_t *out)
{
    int width = osdf_cell_width(shortcut->block), origin = shortcut->block->x - width;
    for (int x = left; x < right;) {
        int index = (x - origin) / width, skipped = (x - origin) % width;
        int count = skipped ? 0 : (right - x) / width;
        if (count) {
            paint_whole_cells(shortcut, masks, index, count, out + x * OSDF_PIXEL_SIZE);
            x += count * width;
            continue;
        }
        uint8_t cell[WIDEST_CELL * OSDF_PIXEL_SIZE];
        int part = OSDF_MIN(width - skipped, right - x);
        paint_whole_cells(shortcut, masks, index, 1, cell);
        memcpy(out + x * OSDF_PIXEL_SIZE, cell + skipped * OSDF_PIXEL_SIZE,
               (size_t)part * OSDF_PIXEL_SIZE);
        x += part;
    }
}

static bool holds_row(struct osdf_box box, int y)
{
    return !box.left && box.right == OSDF_UNBOUNDED && y >= box.top && y < box.bottom;
}

/* The only layer that has a block, or -1. */
static int only_layer(const struct osdf_stack *stack)
{
    int found = -1, count = 0;
    for (int layer = 0; layer < OSDF_LAYERS; layer++) {
        if (stack->layers[layer]) {
            found = layer;
            count++;
        }
    }
    return count == 1 ? found : -1;
}

bool osdf_shortcut_row(struct osdf_shortcut *shortcut, const struct osdf_stack *stack,
                       const uint32_t *pixels, int length, uint8_t *out)
{
    const struct osdf_scene *scene = stack->scene;
    int layer = only_layer(stack);
    if (layer < 0 || !holds_row(scene->unblanked, stack->y))
        return false;
    const struct osdf_block *block = stack->layers[layer];
    if (block != shortcut->block)
        prepare(shortcut, scene, block, pixels);
    if (!shortcut->suits_block || (block->windowed && !holds_row(scene->window, stack->y)))
        return false;

    struct masks masks[OSDF_COUNT(shortcut->cells)];
    mask_row(shortcut, stack->rows[layer], masks);
    struct osdf_box reach = osdf_block_reach(block);
    int right = OSDF_MIN(reach.right, length), left = OSDF_MIN(reach.left, right);
    uint32_t rest = shortcut->cells[0].paper;
    osdf_fill_pixels(out, rest, left);
    if (left < right)
        paint_cells(shortcut, masks, left, right, out);
    osdf_fill_pixels(out + right * OSDF_PIXEL_SIZE, rest, length - right);
    return true;
}
