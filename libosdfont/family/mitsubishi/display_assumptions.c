#include "family/mitsubishi/display_assumptions.h"

const struct osdf_assumption osdf_assume_tdef = {
    .id = "tdef",
    .topics = OSDF_ON_DISPLAY,
    .text = "Horizontal position 0 lies 50 Tosc after the sync edge, which is the M37281's figure.",
    .settled_by = "Fig. 12.11.13 of the M37280's datasheet, Fig. 60 of the M37271's, or the delay "
                  "from HSYNC to a dot at HP = 0 on an oscilloscope",
};

const struct osdf_assumption osdf_assume_cc_rows = {
    .id = "cc-rows",
    .topics = OSDF_ON_DISPLAY,
    .text = "A 26-line cell has the 20-line font on rows 2-21, from 0.",
    .settled_by = "Fig. 8.11.1 of the M37272's datasheet, Fig. 12.11.1 of the M37280's",
};

const struct osdf_assumption osdf_assume_italic = {
    .id = "italic",
    .topics = OSDF_ON_DISPLAY,
    .text = "Italic steps are of equal height, and the lowest step and the underline are not "
            "shifted. An italic character slants its two neighbours, but they do not slant theirs. "
            "The M37272 has the ten steps that the others print for pre-divide 2.",
    .settled_by = "Fig. 8.11.19 of the M37272's datasheet, Fig. 12.11.31 of the M37280's, Fig. 72 "
                  "of the M37271's",
};

const struct osdf_assumption osdf_assume_border = {
    .id = "border",
    .topics = OSDF_ON_DISPLAY,
    .text = "A border includes the diagonals. Its height is that of the M37271's Fig. 74: 1/2H for "
            "1/2H dots in normal scan, else 1H.",
    .settled_by = "Figs. 8.11.20 and 8.11.21 of the M37272's datasheet, Figs. 12.11.32 and "
                  "12.11.33 of the M37280's, Fig. 73 of the M37271's",
};

const struct osdf_assumption osdf_assume_window = {
    .id = "window",
    .topics = OSDF_ON_DISPLAY,
    .text = "A window, or the opening in a blank, includes its top and left boundary and excludes "
            "its bottom and right. Boundaries count from the sync edges with no delay.",
    .settled_by = "The first and last line of a window on an oscilloscope",
};

const struct osdf_assumption osdf_assume_bi_scan = {
    .id = "bi-scan",
    .topics = OSDF_ON_DISPLAY,
    .text = "In bi-scan the TV has twice the lines, each half as long, and the OSD clock keeps its "
            "frequency. Window boundaries are not doubled.",
    .settled_by = "A window and a block in bi-scan on an oscilloscope",
};

const struct osdf_assumption osdf_assume_raster = {
    .id = "raster",
    .topics = OSDF_ON_DISPLAY,
    .text = "The raster colour gives way where a block has a colour or OUT1, but not to OUT2 "
            "alone. It stays while all blocks are off.",
    .settled_by = "Fig. 8.11.30 of the M37272's datasheet, Fig. 12.11.56 of the M37280's",
};

const struct osdf_assumption osdf_assume_raster_out2 = {
    .id = "raster-out2",
    .topics = OSDF_ON_DISPLAY,
    .text = "A cell with OUT2 alone keeps the raster colour under it. The text also names OUT2 "
            "among the signals that take priority over the raster.",
    .settled_by = "A halftone cell with no background over a raster colour, on a set",
};

const struct osdf_assumption osdf_assume_slicer_clock = {
    .id = "slicer-clock",
    .topics = OSDF_ON_DISPLAY,
    .text = "The data slicer's clock has 1664 Tosc a line. The text gives both 832 times the line "
            "frequency and \"approximately 26 MHz\", which is twice that.",
    .settled_by = "The width of a dot on the slicer's clock, on an oscilloscope",
};

const struct osdf_assumption osdf_assume_vsync_edge = {
    .id = "vsync-edge",
    .topics = OSDF_ON_DISPLAY,
    .text = "Lines count from the end of the VSYNC pulse. If they count from its leading edge, as "
            "the text can be read, all lies about three lines higher in the TV view.",
    .settled_by = "Fig. 8.11.6 of the M37272's datasheet, Fig. 12.11.9 of the M37280's, Fig. 57 of "
                  "the M37271's, Fig. 50 of the M37267's",
};

const struct osdf_assumption osdf_assume_write_time = {
    .id = "write-time",
    .topics = OSDF_ON_DISPLAY,
    .text = "A write takes at least 2 us: a load and a store at 8 MHz, with no loop, mask or "
            "interrupt entry. A loader that reads a table takes several times as long.",
    .settled_by = "The cycles of the firmware's own interrupt handler",
};
