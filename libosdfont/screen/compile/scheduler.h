/* Lines to a schedule of writes. */
#ifndef OSDF_SCREEN_COMPILE_SCHEDULER_H
#define OSDF_SCREEN_COMPILE_SCHEDULER_H

#include "screen/compile/turns.h"
#include "screen/schedule.h"

/* Fills in the field's writes and the updates, and gives the memory at the start of a field. The
 * lines must have been encoded as snapshots, so nothing new is reported. False if memory ran
 * out. */
bool osdf_schedule_turns(const struct osdf_encoder *encoder, struct osdf_lines *lines,
                         const struct osdf_turns *turns, struct osdf_schedule *schedule,
                         uint8_t *memory);

#endif
