#include "render/rasteriser.h"

#include <string.h>

#include "render/block.h"

enum { SHOWS = PIN_COLOR | PIN_OUT1, COVERS = SHOWS | PIN_COVER };

/* What a scene has on one row, by layer from 1. */
struct stack {
    const struct osdf_scene *scene;
    const struct osdf_block *layers[OSDF_SPRITE_LAYER];
};

static struct stack stack_of(const struct osdf_scene *scene, int y)
{
    struct stack stack = {.scene = scene};
    for (const struct osdf_block *block = scene->blocks; block < scene->blocks + scene->block_count;
         block++)
        if (osdf_is_on_row(block, y))
            stack.layers[block->layer - 1] = block;
    return stack;
}

static struct stack stack_at(const struct osdf_rasteriser *rasteriser, int y)
{
    struct stack chosen = stack_of(rasteriser->scenes, y);
    for (size_t i = 1; i < rasteriser->scene_count; i++) {
        struct stack later = stack_of(&rasteriser->scenes[i], y);
        const struct osdf_block *sprite = later.layers[2] ? later.layers[2] : chosen.layers[2];
        if (later.layers[0] || later.layers[1])
            chosen = later;
        chosen.layers[2] = sprite;
    }
    return chosen;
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

static void paint_layer(const struct stack *stack, const struct osdf_block *block, int y,
                        struct osdf_strip strip)
{
    memset(strip.pins + strip.left, 0, (size_t)(strip.right - strip.left) * sizeof *strip.pins);
    if (!block)
        return;
    osdf_paint_block(block, y, strip);
    struct osdf_strip window = inside(stack->scene->window, y, strip);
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
    osdf_pins raster = scene->raster, everywhere = scene->everywhere;
    for (int x = open.left; (raster || everywhere) && x < open.right; x++)
        strip.pins[x] |= (osdf_pins)((strip.pins[x] & SHOWS ? 0 : raster) | everywhere);
}

struct osdf_row osdf_rasterise(struct osdf_rasteriser *rasteriser, int y)
{
    struct stack stack = stack_at(rasteriser, y);
    const struct osdf_scene *scene = stack.scene;
    struct osdf_row row = {.pins = rasteriser->rows[0],
                           .left = OSDF_UNBOUNDED,
                           .rest = scene->raster | scene->everywhere,
                           .blanking = scene->blanking,
                           .clock = scene->clock};
    for (int i = OSDF_SPRITE_LAYER - 1; i >= 0; i--) {
        if (!stack.layers[i])
            continue;
        struct osdf_box reach = osdf_block_reach(stack.layers[i]);
        row.left = OSDF_MIN(row.left, reach.left);
        row.right = OSDF_MAX(row.right, reach.right);
        row.clock = stack.layers[i]->clock;
    }
    if (y < scene->unblanked.top || y >= scene->unblanked.bottom)
        row.rest = PIN_OUT1;
    if (scene->unblanked.right < OSDF_UNBOUNDED) {
        row.left = 0;
        row.right = OSDF_UNBOUNDED;
    }
    row.right = OSDF_MIN(row.right, rasteriser->lengths[row.clock]);
    row.left = OSDF_MIN(row.left, row.right);

    struct osdf_strip strip = {rasteriser->rows[0], row.left, row.right};
    struct osdf_strip upper = {rasteriser->rows[1], row.left, row.right};
    paint_layer(&stack, stack.layers[0] ? stack.layers[0] : stack.layers[1], y, strip);
    if (stack.layers[0] && stack.layers[1]) {
        paint_layer(&stack, stack.layers[1], y, upper);
        mix(strip, upper.pins, scene->mixing);
    }
    if (stack.layers[2]) {
        paint_layer(&stack, stack.layers[2], y, upper);
        mix(strip, upper.pins, OSDF_MIX_LAYER2);
    }
    add_raster(scene, y, strip);
    return row;
}
