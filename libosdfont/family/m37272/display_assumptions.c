/* What we assume of the M37272's display. */
#include "family/mitsubishi/display_assumptions.h"
#include "chip/television.h"
#include "family/m37272/family.h"

static const struct osdf_assumption OUT_TABLE = {
    .id = "out-table",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "OUT1 covers font and border. With colour bit 3 set, or in a solid space, the whole cell "
        "goes to OUT1 (BCi5 = 0) or OUT2. Fig. 8.11.17 is lost.",
};

const struct osdf_assumption *const osdf_m37272_display_assumptions[] = {
    &osdf_assume_cc_rows, &osdf_assume_italic, &osdf_assume_border,     &osdf_assume_window,
    &osdf_assume_raster,  &OUT_TABLE,          &osdf_assume_tv_picture, NULL,
};
