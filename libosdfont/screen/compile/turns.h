/* Sharing the blocks out among the lines of a field, so that each update has the most time. */
#ifndef OSDF_SCREEN_COMPILE_TURNS_H
#define OSDF_SCREEN_COMPILE_TURNS_H

#include "screen/compile/lines.h"

enum { OSDF_NO_BLOCK = -1, OSDF_BEFORE_FIELD = -1 };

/* A line's time in a block. */
struct osdf_turn {
    struct osdf_line *line;
    const struct osdf_block *decoded; /* from its snapshot */
    int start, end;                   /* the scan lines; another line may end it early */
    int interrupt_line;               /* before which it interrupts, if its source is selected */
    int release;                      /* the first interrupt that finds its block free */
    int block;                        /* from 0 */
    int after_line;                   /* when its block is loaded, or OSDF_BEFORE_FIELD */
};

struct osdf_turns {
    struct osdf_turn items[OSDF_MOST_LINES];
    int count;
    int interrupt_source;
};

/* `scenes` are those of the snapshots. With more lines than blocks, the turns are in order of time;
 * a line that can have no block gets a warning, and no turn. */
void osdf_assign_blocks(const struct osdf_display *display, struct osdf_lines *lines,
                        const struct osdf_scene *scenes, struct osdf_turns *turns);

/* When a write may start that must wait for `turn` to end, and be done by `deadline`: at an
 * interrupt if one comes in time. */
static inline int osdf_line_after(const struct osdf_turn *turn, int deadline)
{
    return turn->release <= deadline ? turn->release : turn->end;
}

#endif
