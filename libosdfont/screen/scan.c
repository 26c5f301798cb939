#include "screen/scan.h"

static int bottom_of(const struct osdf_showing *showing)
{
    return showing->top + osdf_block_height(showing->block);
}

/* A write may have turned the block off, moved it to another layer or made it shorter. */
static void continue_layer(struct osdf_scan *scan, const struct osdf_scene *scene, int layer)
{
    struct osdf_showing *showing = &scan->layers[layer];
    if (!showing->block)
        return;
    showing->block = showing->is_ending ? NULL : osdf_find_block(scene, showing->number);
    if (showing->block && showing->block->layer == layer + 1 && 2 * scan->line < bottom_of(showing))
        return;
    showing->block = NULL;
    scan->has_ended = true;
}

/* A block cuts off the one in progress, unless that one alone has priority or started on the same
 * line. */
static void start_block(struct osdf_scan *scan, const struct osdf_block *block)
{
    struct osdf_showing *showing = &scan->layers[block->layer - 1];
    if (showing->block) {
        bool is_even = showing->block->has_priority == block->has_priority;
        if (is_even ? showing->top == block->y : showing->block->has_priority)
            return;
    }
    *showing = (struct osdf_showing){.block = block, .number = block->number, .top = block->y};
    scan->has_started = true;
}

void osdf_scan_line(struct osdf_scan *scan, const struct osdf_timing *timing,
                    const struct osdf_scene *scene, const uint8_t *memory)
{
    scan->line++;
    scan->has_ended = scan->has_started = scan->interrupts = false;
    for (int layer = 0; layer < OSDF_LAYERS; layer++)
        continue_layer(scan, scene, layer);
    for (int i = 0; i < scene->block_count; i++)
        if (scene->blocks[i].y == 2 * scan->line)
            start_block(scan, &scene->blocks[i]);
    for (int layer = 0; layer < OSDF_LAYERS; layer++) {
        struct osdf_showing *showing = &scan->layers[layer];
        showing->is_ending = showing->block && bottom_of(showing) <= 2 * (scan->line + 1);
        if (showing->is_ending && !timing->interrupts_at_start)
            scan->interrupts |= showing->block->interrupt_source == scene->interrupt_source;
    }
    if (timing->begin_line)
        timing->begin_line(scan, memory);
}

int osdf_scene_end(const struct osdf_scene *scene)
{
    int end = 0;
    for (int i = 0; i < scene->block_count; i++)
        end = OSDF_MAX(end, osdf_block_bottom(&scene->blocks[i]) / 2);
    return end;
}

void osdf_survey(struct osdf_scene *scene, const struct osdf_timing *timing, const uint8_t *memory)
{
    for (int i = 0; i < scene->block_count; i++)
        scene->blocks[i].shown.bottom = scene->blocks[i].shown.top;
    struct osdf_scan scan = osdf_scan_at_vsync();
    for (int end = osdf_scene_end(scene); scan.line + 1 < end;) {
        osdf_scan_line(&scan, timing, scene, memory);
        for (int layer = 0; layer < OSDF_LAYERS; layer++) {
            const struct osdf_block *block = osdf_seen_block(&scan, layer);
            if (block)
                osdf_extend_rows(&scene->blocks[block - scene->blocks].shown, scan.line);
        }
    }
}
