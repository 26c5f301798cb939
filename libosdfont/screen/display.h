/* A family's display: what it can show, and its ways from RAM and registers to a scene and back. */
#ifndef OSDF_SCREEN_DISPLAY_H
#define OSDF_SCREEN_DISPLAY_H

#include "base/text.h"
#include "font/font.h"
#include "screen/scene.h"
#include "screen/setting.h"

struct osdf_decoder;
struct osdf_encoder;

/* The latches behind a chip's ports, which last from one log to the next. */
struct osdf_ports {
    uint8_t selector, address, code;
    bool is_second_access;
};

struct osdf_snapshot {
    char source[256]; /* the file last laid over it, for findings */
    struct osdf_ports ports;
    uint8_t bytes[OSDFONT_MEMORY_SIZE];
    bool given[OSDFONT_MEMORY_SIZE]; /* else the byte is a default */
};

struct osdf_port_log {
    bool (*is_one)(struct osdf_span text);
    bool (*replay)(struct osdf_span text, struct osdf_snapshot *snapshot, struct osdf_place at);
};

struct osdf_display {
    int blocks, columns;
    int blank_code;
    int space_code;   /* if not 0, a space that is fixed in the chip */
    bool mixes_banks; /* a line may have glyphs of both banks */
    int (*code_address)(int block, int column);
    double osc1_mhz;               /* taken unless the user gives the board's */
    const struct osdf_pin *pins;   /* ends with a NULL name */
    const struct osdf_mode *modes; /* likewise; the first is the default */
    const struct osdf_size *sizes; /* likewise */
    void (*decode)(struct osdf_decoder *decoder);

    int x_register; /* whose fallback is the default position */
    int lowest_x, highest_x, lowest_y, highest_y;
    int y_step;                 /* half lines in a step of the vertical position */
    int line_gap;               /* the steps that the datasheet wants between lines */
    const char *y_doubling_key; /* a switch of screen JSON that doubles that step, or NULL */
    const char *screen_keys, *line_keys; /* of screen JSON, beyond those that all families have */
    void (*encode)(struct osdf_encoder *encoder);

    /* Or NULL. Where firmware reaches the display through ports, a dump may be a log of writes. */
    const struct osdf_port_log *port_log;
};

const struct osdf_display *osdf_display_of(const osdfont_part *part);

/* Any bytes are valid. Each prohibition that they break is a warning at `at`; with no report there,
 * nothing is allocated. */
void osdf_decode(const osdfont_font *font, const uint8_t *memory, struct osdf_setting setting,
                 struct osdf_scene *scene, struct osdf_place at);

#endif
