/* A chip's OSD circuit in time. Writes arrive between lines, and latched bits wait for VSYNC.
 * Dumps, snapshots, schedules and emulators all drive this one model. It allocates nothing. */
#ifndef OSDF_SCREEN_CIRCUIT_H
#define OSDF_SCREEN_CIRCUIT_H

#include "screen/scan.h"

struct osdf_circuit {
    const osdfont_font *font;
    const struct osdf_display *display;
    struct osdf_setting setting;
    uint8_t written[OSDFONT_MEMORY_SIZE]; /* what the CPU would read back */
    uint8_t memory[OSDFONT_MEMORY_SIZE];  /* what is in effect */
    struct osdf_port_latches ports;
    bool latches_are_open;
    bool is_stale; /* `scene` is older than `memory` */
    bool is_new;   /* `scene` was decoded for this line */
    struct osdf_scan scan;
    struct osdf_scene scene;
};

/* Gives the circuit `memory`, or with NULL all 0. */
void osdf_circuit_reset(struct osdf_circuit *circuit, const osdfont_font *font,
                        struct osdf_setting setting, const uint8_t *memory);

/* Writes to the address space of dumps. */
void osdf_circuit_store(struct osdf_circuit *circuit, struct osdf_write write);
void osdf_circuit_store_all(struct osdf_circuit *circuit, const struct osdf_writes *writes);

/* What the CPU does: to an address, or on a chip that has them to a port. */
void osdf_circuit_write(struct osdf_circuit *circuit, unsigned address, unsigned value);
unsigned osdf_circuit_read(const struct osdf_circuit *circuit, unsigned address);

/* Starts field number `field` of the flash cycle. */
void osdf_circuit_vsync(struct osdf_circuit *circuit, unsigned long field);

/* Moves `scan` to the next line. */
void osdf_circuit_line(struct osdf_circuit *circuit);

#endif
