/* A schedule, as the CPU does it, in the forms that firmware takes. */
#ifndef OSDF_SCREEN_FIRMWARE_FORMATS_H
#define OSDF_SCREEN_FIRMWARE_FORMATS_H

#include "screen/schedule.h"

struct osdf_firmware {
    const osdfont_part *part;
    const struct osdf_schedule *schedule;
    bool has_ports;
    const char *symbol, *eol;
    struct osdf_buffer *out;
};

void osdf_firmware_as_json(const struct osdf_firmware *firmware);
void osdf_firmware_as_port_log(const struct osdf_firmware *firmware);

/* Both give the same bytes, which osdscreen(1) describes. */
void osdf_firmware_as_c(const struct osdf_firmware *firmware);
void osdf_firmware_as_asm(const struct osdf_firmware *firmware);

#endif
