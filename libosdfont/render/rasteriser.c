#include "render/rasteriser.h"

#include <string.h>

#include "render/block.h"

enum { COVERS = PIN_COLOR | PIN_OUT1 | PIN_COVER };
enum { FIRST, SECOND, SPRITE };

struct osdf_stack osdf_stack_at(const struct osdf_circuit *circuit, int half)
{
    const struct osdf_scan *scan = &circuit->scan;
    struct osdf_stack stack = {
        .scene = &circuit->scene, .y = 2 * scan->line + half, .clock = circuit->scene.clock};
    for (int layer = OSDF_LAYERS - 1; layer >= 0; layer--) {
        stack.layers[layer] = osdf_seen_block(scan, layer);
        stack.rows[layer] = stack.y - scan->layers[layer].top;
        if (stack.layers[layer])
            stack.clock = stack.layers[layer]->clock;
    }
    return stack;
}

/* Windows and blanks end between lines, so only the blocks can differ. */
bool osdf_halves_match(const struct osdf_stack *upper)
{
    for (int layer = 0; layer < OSDF_LAYERS; layer++)
        if (upper->layers[layer] &&
            !osdf_block_rows_match(upper->layers[layer], upper->rows[layer]))
            return false;
    return true;
}

/* The columns of `box` on row `y`, within the strip. */
static struct osdf_strip inside(struct osdf_box box, int y, struct osdf_strip strip)
{
    int left = OSDF_MIN(OSDF_MAX(strip.left, box.left), strip.right);
    bool is_on_row = y >= box.top && y < box.bottom;
    return (struct osdf_strip){strip.pins, left,
                               is_on_row ? OSDF_MAX(OSDF_MIN(strip.right, box.right), left) : left};
}

static void change(osdf_pins *pins, int left, int right, osdf_pins cleared, osdf_pins set)
{
    for (int x = left; x < right; x++)
        pins[x] = (osdf_pins)((pins[x] & ~cleared) | set);
}

static void paint_layer(const struct osdf_stack *stack, int layer, struct osdf_strip strip)
{
    const struct osdf_block *block = stack->layers[layer];
    memset(strip.pins + strip.left, 0, (size_t)(strip.right - strip.left) * sizeof *strip.pins);
    if (!block)
        return;
    osdf_paint_block(block, stack->rows[layer], strip);
    struct osdf_strip window = inside(stack->scene->window, stack->y, strip);
    change(strip.pins, strip.left, window.left, block->windowed, 0);
    change(strip.pins, window.right, strip.right, block->windowed, 0);
}

/* OUT2 is ORed whatever the mixing. */
static void mix(struct osdf_strip lower, const osdf_pins *upper, enum osdf_mixing mixing)
{
    for (int x = lower.left; x < lower.right; x++) {
        osdf_pins first = lower.pins[x], second = upper[x], both = first | second;
        if (mixing == OSDF_MIX_LAYER1 && (first & COVERS))
            both = first | (both & PIN_OUT2);
        if (mixing == OSDF_MIX_LAYER2 && (second & COVERS))
            both = second | (both & PIN_OUT2);
        lower.pins[x] = both;
    }
}

static void add_raster(const struct osdf_scene *scene, int y, struct osdf_strip strip)
{
    struct osdf_strip open = inside(scene->unblanked, y, strip);
    change(strip.pins, strip.left, open.left, 0, PIN_OUT1);
    change(strip.pins, open.right, strip.right, 0, PIN_OUT1);
    if (!scene->raster && !scene->everywhere)
        return;
    for (int x = open.left; x < open.right; x++)
        strip.pins[x] = osdf_over_raster(scene, strip.pins[x]);
}

/* With its ends and its rest, but nothing painted. */
static struct osdf_row empty_row(const struct osdf_rasteriser *rasteriser,
                                 const struct osdf_stack *stack)
{
    const struct osdf_scene *scene = stack->scene;
    struct osdf_row row = {.pins = rasteriser->rows[0],
                           .left = OSDF_UNBOUNDED,
                           .rest = scene->raster | scene->everywhere,
                           .blanking = scene->blanking,
                           .clock = stack->clock};
    for (int layer = 0; layer < OSDF_LAYERS; layer++) {
        if (!stack->layers[layer])
            continue;
        struct osdf_box reach = osdf_block_reach(stack->layers[layer]);
        row.left = OSDF_MIN(row.left, reach.left);
        row.right = OSDF_MAX(row.right, reach.right);
    }
    if (stack->y < scene->unblanked.top || stack->y >= scene->unblanked.bottom)
        row.rest = PIN_OUT1;
    if (scene->unblanked.right < OSDF_UNBOUNDED) {
        row.left = 0;
        row.right = OSDF_UNBOUNDED;
    }
    row.right = OSDF_MIN(row.right, rasteriser->lengths[row.clock]);
    row.left = OSDF_MIN(row.left, row.right);
    return row;
}

struct osdf_row osdf_rasterise(struct osdf_rasteriser *rasteriser, const struct osdf_stack *stack)
{
    struct osdf_row row = empty_row(rasteriser, stack);
    struct osdf_strip strip = {.pins = rasteriser->rows[0], .left = row.left, .right = row.right};
    struct osdf_strip upper = {.pins = rasteriser->rows[1], .left = row.left, .right = row.right};
    paint_layer(stack, stack->layers[FIRST] ? FIRST : SECOND, strip);
    if (stack->layers[FIRST] && stack->layers[SECOND]) {
        paint_layer(stack, SECOND, upper);
        mix(strip, upper.pins, stack->scene->mixing);
    }
    if (stack->layers[SPRITE]) {
        paint_layer(stack, SPRITE, upper);
        mix(strip, upper.pins, OSDF_MIX_LAYER2);
    }
    add_raster(stack->scene, stack->y, strip);
    return row;
}
