#include "chip/television.h"

const struct osdf_standard osdf_ntsc = {
    .name = "NTSC",
    .line_us = 286 / 4.5,
    .left_us = 4.7,
    .width_us = 52.66,
    .half_lines = 525,
    .top = 30,
    .height = 480,
};
const struct osdf_standard osdf_pal = {
    .name = "PAL",
    .line_us = 64,
    .left_us = 5.8,
    .width_us = 52,
    .half_lines = OSDF_MOST_HALF_LINES,
    .top = 40,
    .height = 576,
};

const struct osdf_assumption osdf_assume_tv_picture = {
    .id = "tv-picture",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "Positions count from the end of standard sync pulses, so the TV view starts 4.7 us and 15 "
        "lines after them (PAL: 5.8 us and 20 lines), and has no overscan. A real set's pulses "
        "differ.",
    .settled_by = "A measurement of the sync pulses at the chip's pins against the set's picture",
};
