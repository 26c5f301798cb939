/* A log of the writes to the TMP47C's ports 0C and 1A, replayed as the chip would. */
#ifndef OSDF_SCREEN_PORT_LOG_H
#define OSDF_SCREEN_PORT_LOG_H

#include "base/text.h"
#include "screen/display.h"

/* Whether most lines that are no comment are port writes. */
bool osdf_is_port_log(struct osdf_span text);

bool osdf_replay_port_log(struct osdf_span text, struct osdf_snapshot *snapshot,
                          struct osdf_place at);

#endif
