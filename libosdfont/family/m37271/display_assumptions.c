/* What we assume of the M37271's display. */
#include "family/mitsubishi/display_assumptions.h"
#include "chip/television.h"
#include "family/m37271/family.h"

static const struct osdf_assumption OUT_TABLE = {
    .id = "out-table",
    .topics = OSDF_ON_DISPLAY,
    .text = "In OSD and EXOSD mode OUT1 and OUT2 follow Table 18 as in CC mode, and OUT1 covers "
            "the border "
            "and the extra font too. Fig. 69 is lost.",
};

static const struct osdf_assumption EXTRA_FONT = {
    .id = "extra-font",
    .topics = OSDF_ON_DISPLAY,
    .text = "Where the extra font meets a border, their colours are ORed.",
};

static const struct osdf_assumption FLASH = {
    .id = "flash",
    .topics = OSDF_ON_DISPLAY,
    .text = "A flashing background takes OUT1 with it, except in a solid space, and OUT2 does not "
            "flash, "
            "as on the M37280.",
};

static const struct osdf_assumption MIXING = {
    .id = "mixing",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "The layer with priority hides the other wherever it has a colour or OUT1. OUT2 is always "
        "ORed, as on the M37280.",
};

static const struct osdf_assumption INTENSITY = {
    .id = "intensity",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "What I1 and I2 look like is up to the board. Unless told otherwise, the TV view dims the "
        "colour to 2/3 for I1, and halves green for I2, which makes orange of yellow.",
};

static const struct osdf_assumption RASTER = {
    .id = "raster",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "The raster colour gives way where a block has a colour or OUT1, but not to OUT2 alone. "
        "Raster OUT2 covers the whole line, as raster OUT1 does. All stay while the blocks are "
        "off.",
};

const struct osdf_assumption *const osdf_m37271_display_assumptions[] = {
    &osdf_assume_tdef,
    &osdf_assume_cc_rows,
    &osdf_assume_italic,
    &osdf_assume_border,
    &osdf_assume_window,
    &osdf_assume_bi_scan,
    &RASTER,
    &OUT_TABLE,
    &EXTRA_FONT,
    &FLASH,
    &MIXING,
    &INTENSITY,
    &osdf_assume_tv_picture,
    NULL,
};
