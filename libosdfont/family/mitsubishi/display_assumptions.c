#include "family/mitsubishi/display_assumptions.h"

const struct osdf_assumption osdf_assume_tdef = {
    .id = "tdef",
    .topics = OSDF_ON_DISPLAY,
    .text = "Horizontal position 0 lies 50 Tosc after the sync edge, which is the M37281's figure.",
};

const struct osdf_assumption osdf_assume_cc_rows = {
    .id = "cc-rows",
    .topics = OSDF_ON_DISPLAY,
    .text = "A 26-line cell has the 20-line font on rows 2-21, from 0.",
};

const struct osdf_assumption osdf_assume_italic = {
    .id = "italic",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "Italic steps are of equal height, and the lowest step and the underline are not shifted. "
        "An "
        "italic character slants its two neighbours, but they do not slant theirs. The M37272 has "
        "the ten steps that the others print for pre-divide 2.",
};

const struct osdf_assumption osdf_assume_border = {
    .id = "border",
    .topics = OSDF_ON_DISPLAY,
    .text = "A border includes the diagonals. Its height is that of the M37271's Fig. 74: 1/2H for "
            "1/2H "
            "dots in normal scan, else 1H.",
};

const struct osdf_assumption osdf_assume_window = {
    .id = "window",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "A window, or the opening in a blank, includes its top and left boundary and excludes its "
        "bottom and right. Boundaries count from the sync edges with no delay.",
};

const struct osdf_assumption osdf_assume_bi_scan = {
    .id = "bi-scan",
    .topics = OSDF_ON_DISPLAY,
    .text = "In bi-scan the TV has twice the lines, each half as long, and the OSD clock keeps its "
            "frequency. Window boundaries are not doubled.",
};

const struct osdf_assumption osdf_assume_raster = {
    .id = "raster",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "The raster colour gives way where a block has a colour or OUT1, but not to OUT2 alone. It "
        "stays while all blocks are off.",
};
