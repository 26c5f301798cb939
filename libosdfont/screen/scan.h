/* The beam's way down a field: which block each layer shows on a line, and when the chip
 * interrupts. A line is two rows of a scene. */
#ifndef OSDF_SCREEN_SCAN_H
#define OSDF_SCREEN_SCAN_H

#include "screen/display.h"

struct osdf_showing {
    const struct osdf_block *block; /* or NULL */
    int number;                     /* by which it is found again in a new scene */
    int top;                        /* the row where it started, whatever its position is now */
    bool is_ending;                 /* this is its last line, whatever is written after it */
};

struct osdf_scan {
    int line; /* -1 before the first */
    struct osdf_showing layers[OSDF_LAYERS];
    bool has_ended, has_started; /* a block, at this line's beginning */
    bool is_masked;              /* only blocks with priority show */
    bool interrupts;             /* before the next line begins */
    int counters[4];             /* the family's; 0 at VSYNC */
};

static inline struct osdf_scan osdf_scan_at_vsync(void)
{
    return (struct osdf_scan){.line = -1};
}

/* Moves to the next line. `scene` is what `memory` now holds. */
void osdf_scan_line(struct osdf_scan *scan, const struct osdf_timing *timing,
                    const struct osdf_scene *scene, const uint8_t *memory);

/* The block that is seen on `layer`, which counts from 0; or NULL. */
static inline const struct osdf_block *osdf_seen_block(const struct osdf_scan *scan, int layer)
{
    const struct osdf_block *block = scan->layers[layer].block;
    return block && (block->has_priority || !scan->is_masked) ? block : NULL;
}

/* Adds the two rows of `line` to those from `box->top` to `box->bottom`, which may be none. */
static inline void osdf_extend_rows(struct osdf_box *box, int line)
{
    if (box->top >= box->bottom)
        box->top = 2 * line;
    box->bottom = 2 * line + 2;
}

/* The first line below all the scene's blocks. */
int osdf_scene_end(const struct osdf_scene *scene);

/* Narrows each block's `shown` rows to those that a field with no write gives it. */
void osdf_survey(struct osdf_scene *scene, const struct osdf_timing *timing, const uint8_t *memory);

#endif
