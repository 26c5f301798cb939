#include "render/window.h"

#include <math.h>

struct osdf_geometry osdf_geometry_of(const struct osdf_display *display,
                                      struct osdf_setting setting, bool is_double)
{
    const struct osdf_standard *standard = setting.standard;
    int scan = is_double ? 2 : 1;
    struct osdf_geometry geometry = {
        .mhz = {[OSDF_SLICER] = display->slicer_tosc / standard->line_us,
                [OSDF_OSC1] = setting.osc1_mhz > 0 ? setting.osc1_mhz : display->osc1_mhz},
        .half_lines = standard->half_lines * scan,
        .window = {.top = standard->top * scan, .height = standard->height * scan}};
    for (int clock = 0; clock < OSDF_CLOCKS; clock++) {
        double mhz = geometry.mhz[clock];
        geometry.lengths[clock] = (int)lround(mhz * standard->line_us / scan);
        geometry.window.left[clock] = mhz * standard->left_us / scan;
        geometry.window.width[clock] = mhz * standard->width_us / scan;
    }
    return geometry;
}
