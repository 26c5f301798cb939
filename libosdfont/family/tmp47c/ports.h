/* The TMP47C's ports: what a write to them does, and the writes that make a change. */
#ifndef OSDF_FAMILY_TMP47C_PORTS_H
#define OSDF_FAMILY_TMP47C_PORTS_H

#include "family/tmp47c/modes.h"

/* Table 3-3, and section 3.2.6. */
enum { PIN_PORT = 0x0A, SELECTOR_PORT = 0x0C, DATA_PORT = 0x1A, NIBBLE = 0x0F };

/* False if the write is lost. Port 0A chooses pins, and changes no picture. */
bool osdf_tmp47c_write_port(const struct osdf_port_target *target, unsigned port, unsigned value);

unsigned osdf_tmp47c_display_address(const struct osdf_port_latches *latches);

void osdf_tmp47c_translate(const struct osdf_writes *writes, const uint8_t *memory,
                           struct osdf_writes *out);

#endif
