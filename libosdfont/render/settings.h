/* The picture options of osdrender. */
#ifndef OSDF_RENDER_SETTINGS_H
#define OSDF_RENDER_SETTINGS_H

#include "base/options.h"
#include "screen/display.h"

#define OSDF_RENDER_KEYS                                                                           \
    OSDF_SETTING_KEYS " view pin frame animate double-scan size background i1 i2 blanking"

struct osdf_render_settings {
    struct osdf_setting tv;
    bool is_raster, animate, double_scan;
    osdf_pins pin;     /* or 0 */
    int width, height; /* of the TV view */
};

/* A bad value sets `options->failed`. */
struct osdf_render_settings osdf_read_render_settings(struct osdf_options *options,
                                                      const osdfont_part *part);

#endif
