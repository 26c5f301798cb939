/* A field that is being played, for the views that ask for its rows from the top down. */
#ifndef OSDF_RENDER_FIELD_H
#define OSDF_RENDER_FIELD_H

#include "render/rasteriser.h"
#include "screen/playback.h"

struct osdf_field {
    struct osdf_playback playback;
    struct osdf_rasteriser rasteriser;
};

/* Row `y` must not be above the line that the field is on. */
static inline struct osdf_row osdf_field_row(struct osdf_field *field, int y)
{
    const struct osdf_circuit *circuit = &field->playback.circuit;
    while (circuit->scan.line < y / 2)
        osdf_play_line(&field->playback);
    struct osdf_stack stack = osdf_stack_at(circuit, y % 2);
    return osdf_rasterise(&field->rasteriser, &stack);
}

#endif
