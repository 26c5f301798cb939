/* What we assume of the M37267's display. */
#include "chip/television.h"
#include "family/m37267/family.h"

static const struct osdf_assumption CC_ROWS = {
    .id = "cc-rows",
    .topics = OSDF_ON_DISPLAY,
    .text = "A 13-line CCD cell has the font on rows 1-10, from 0.",
};

static const struct osdf_assumption ITALIC = {
    .id = "italic",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "Italic leans in 5 steps of one dot, two rows each. The lowest step and the underline are "
        "not shifted. Fig. 60 is lost.",
};

static const struct osdf_assumption REGISTER_BITS = {
    .id = "registers",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "The register figures are lost. 00CE bit 0 is all blocks on, bits 1-4 blocks 1-4 on. 00CF "
        "bits 0-3 put blocks 1-4 in CCD mode, and bit 7 set makes 39 the transparent space. 00D1 "
        "has "
        "7 bits. 00DB bits 0-2 are R, G, B and bits 4-7 blocks 1-4. 0212 bits 3-7 are raster R, G, "
        "B, OUT1, OUT2. 00D9 and 00DA are not decoded: all blocks run on the OSC1 clock given.",
};

static const struct osdf_assumption FLASH = {
    .id = "flash",
    .topics = OSDF_ON_DISPLAY,
    .text = "0210 bits 4 and 5 set make OUT1 and OUT2 flash, and bit 6 set halves the period of 64 "
            "fields. "
            "The background colour does not flash.",
};

static const struct osdf_assumption BACKGROUND = {
    .id = "background",
    .topics = OSDF_ON_DISPLAY,
    .text = "The background colour fills every cell of every block, except the cells that "
            "automatic solid "
            "space leaves transparent.",
};

static const struct osdf_assumption MASK = {
    .id = "mask",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "Mask mode 1 hides the line whose number is set, and position 0 never matches. If no block "
        "is "
        "showing there, the next one is hidden. Mask mode 2 shows the line whose number is set.",
};

static const struct osdf_assumption TDEF = {
    .id = "tdef",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "At horizontal position 0 the first dot lies 51 Tosc after the sync edge: the M37281's 50, "
        "and the gap of 1 Tc that the other families have.",
};

static const struct osdf_assumption SOLID_SPACE = {
    .id = "solid-space",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "A cell is solid if it or either neighbour is not the transparent space, as on the M37271. "
        "Fig. 65 is lost.",
};

static const struct osdf_assumption RASTER = {
    .id = "raster",
    .topics = OSDF_ON_DISPLAY,
    .text =
        "The raster colour gives way to a background colour. Raster OUT2 covers the whole line, as "
        "raster OUT1 does. All stay while the blocks are off.",
};

const struct osdf_assumption *const osdf_m37267_display_assumptions[] = {
    &TDEF,        &CC_ROWS, &ITALIC, &REGISTER_BITS,          &FLASH, &BACKGROUND,
    &SOLID_SPACE, &RASTER,  &MASK,   &osdf_assume_tv_picture, NULL,
};
