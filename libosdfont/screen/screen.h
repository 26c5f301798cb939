/* A screen: snapshots of the OSD RAM and registers. */
#ifndef OSDF_SCREEN_SCREEN_H
#define OSDF_SCREEN_SCREEN_H

#include "base/text.h"
#include "screen/display.h"

enum { OSDF_MOST_SNAPSHOTS = 256 };

struct osdfont_screen {
    const osdfont_part *part;
    struct osdf_snapshot *snapshots;
    size_t count;
    bool was_checked; /* its prohibitions were reported when it was compiled */
    bool has_port_log;
};

/* Adds a copy of the last snapshot. */
struct osdf_snapshot *osdf_add_snapshot(osdfont_screen *screen, struct osdf_place at);

/* Gives the registers that nothing gave their defaults. */
void osdf_settle_defaults(const osdfont_part *part, struct osdf_snapshot *snapshot);

/* The address that a register's name, or a number, stands for. */
bool osdf_find_address(const osdfont_part *part, struct osdf_span target, uint32_t *address,
                       struct osdf_place at);

/* Decodes every snapshot into an array that the caller frees. Notes the defaults taken, and warns
 * of what the datasheet forbids. */
struct osdf_scene *osdf_screen_decode(const osdfont_screen *screen, const osdfont_font *font,
                                      struct osdf_setting setting, osdfont_report *report);

/* Fails unless both are for one family. */
bool osdf_font_fits_screen(const osdfont_font *font, const osdfont_screen *screen,
                           osdfont_report *report);

#endif
