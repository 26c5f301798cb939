/* A display that is outside the CPU's address space. Firmware reaches it through ports, and osdfont
 * gives its memory and registers addresses of its own. */
#ifndef OSDF_SCREEN_PORTS_H
#define OSDF_SCREEN_PORTS_H

#include "base/report.h"
#include "base/text.h"
#include "screen/writes.h"

struct osdf_scan;
struct osdf_snapshot;

/* What the chip remembers from one port write to the next. The family gives each its meaning. */
struct osdf_port_latches {
    uint8_t values[8];
};

/* What lies behind the ports. */
struct osdf_port_target {
    struct osdf_port_latches *latches;
    const uint8_t *memory;
    void (*store)(void *context, struct osdf_write write);
    void *context;
};

struct osdf_ports {
    /* False if the write is lost. */
    bool (*write)(const struct osdf_port_target *target, unsigned port, unsigned value);
    unsigned (*read)(const struct osdf_scan *scan, unsigned port);

    /* Adds the port writes that make `writes`. A port takes no mask, so the other bits are those of
     * `memory`, to which `writes` are already applied. */
    void (*translate)(const struct osdf_writes *writes, const uint8_t *memory,
                      struct osdf_writes *out);

    bool (*is_log)(struct osdf_span text);
    bool (*replay_log)(struct osdf_span text, struct osdf_snapshot *snapshot, struct osdf_place at);
    const struct osdf_assumption *assumption; /* that logs and port writes rest on */
};

#endif
