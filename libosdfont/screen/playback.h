/* One field of a screen, played through the circuit: its schedule if it has one, else its
 * snapshots. */
#ifndef OSDF_SCREEN_PLAYBACK_H
#define OSDF_SCREEN_PLAYBACK_H

#include "screen/circuit.h"
#include "screen/screen.h"

struct osdf_playback {
    const osdfont_screen *screen;    /* or NULL, if nothing is written during the field */
    const struct osdf_scene *scenes; /* of its snapshots */
    size_t next_update;
    struct osdf_circuit circuit;
};

void osdf_play_memory(struct osdf_playback *playback, const osdfont_font *font,
                      struct osdf_setting setting, const uint8_t *memory);

/* `scenes` may be NULL if the screen has a schedule. */
void osdf_play_screen(struct osdf_playback *playback, const osdfont_font *font,
                      struct osdf_setting setting, const osdfont_screen *screen,
                      const struct osdf_scene *scenes);

/* Makes the writes that are due, and moves the circuit to the next line. */
void osdf_play_line(struct osdf_playback *playback);

#endif
