#include "chip/television.h"

const struct osdf_standard osdf_ntsc = {"NTSC", 286 / 4.5, 4.7, 52.66, 525, 30, 480};
const struct osdf_standard osdf_pal = {"PAL", 64, 5.8, 52, OSDF_MOST_HALF_LINES, 40, 576};

const struct osdf_assumption osdf_assume_tv_picture = {
    .id = "tv-picture",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "Positions count from the end of standard sync pulses, so the TV view starts 4.7 us and 15 "
        "lines after them (PAL: 5.8 us and 20 lines), and has no overscan. A real set's pulses "
        "differ.",
};
