/* A log of the writes to the TMP47C's ports 0C and 1A, replayed as the chip would. */
#ifndef OSDF_FAMILY_TMP47C_PORT_LOG_H
#define OSDF_FAMILY_TMP47C_PORT_LOG_H

#include "screen/display.h"

extern const struct osdf_port_log osdf_tmp47c_port_log;

#endif
