/* What we assume of the M37280's display. */
#include "family/mitsubishi/display_assumptions.h"
#include "chip/television.h"
#include "family/m37280/family.h"

static const struct osdf_assumption SIZE_BITS = {
    .id = "size-bits",
    .topics = OSDF_ON_DISPLAY,
    .text = "Block control bits 6-5 = 10 give pre-divide 3, and 11 gives 1.5Tc at pre-divide 2 "
            "with bit "
            "3 choosing 1/2H or 1H. The table of Fig. 12.11.4 is garbled.",
};

static const struct osdf_assumption SPRITE_SIZE = {
    .id = "sprite-size",
    .topics = OSDF_ON_DISPLAY,
    .text = "Sprite sizes follow the register's table (2Tc x 1H, 2Tc x 2H), not Table 12.11.1.",
};

static const struct osdf_assumption SPRITE_POSITION = {
    .id = "sprite-position",
    .topics = OSDF_ON_DISPLAY,
    .text = "The sprite starts HS Tosc after the sync edge with no further delay. Bi-scan doubles "
            "it as it "
            "does a block, and windows do not cut it.",
};

static const struct osdf_assumption SOLID_ENDS = {
    .id = "solid-ends",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "Solid space reaches one cell left of column 1 and right of column 32, as on the M37272.",
};

static const struct osdf_assumption SOLID_OUT2 = {
    .id = "solid-out2",
    .topics = OSDF_ON_DISPLAY,
    .text = "Solid space on OUT2 does not depend on RC17, as section 12.11.12 reads; Table 12.11.7 "
            "shows "
            "OUT2 off when RC17 is 0.",
};

const struct osdf_assumption *const osdf_m37280_display_assumptions[] = {
    &osdf_assume_tdef,
    &osdf_assume_cc_rows,
    &osdf_assume_italic,
    &osdf_assume_border,
    &osdf_assume_window,
    &osdf_assume_bi_scan,
    &osdf_assume_raster,
    &SIZE_BITS,
    &SPRITE_SIZE,
    &SPRITE_POSITION,
    &SOLID_ENDS,
    &SOLID_OUT2,
    &osdf_assume_tv_picture,
    NULL,
};
