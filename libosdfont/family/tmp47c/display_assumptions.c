/* What we assume of the TMP47C's display. */
#include "chip/television.h"
#include "family/tmp47c/family.h"

static const struct osdf_assumption BLINK = {
    .id = "blink",
    .topics = OSDF_ON_DISPLAY,
    .text = "Hardware blink is fc/2^22 at half duty, with fc = 4 MHz. Under software blink DSPF = "
            "1 shows "
            "the character. The background does not blink.",
};

static const struct osdf_assumption FRINGE = {
    .id = "fringe",
    .topics = OSDF_ON_DISPLAY,
    .text = "A fringe includes the diagonals and stays inside its own cell.",
};

static const struct osdf_assumption SMOOTHING = {
    .id = "smoothing",
    .topics = OSDF_ON_DISPLAY,
    .text = "Smoothing fills the two empty quarters at a corner where two dots of one glyph meet.",
};

static const struct osdf_assumption BLANKING = {
    .id = "blanking",
    .topics = OSDF_ON_DISPLAY,
    .text = "Unless told otherwise, the TV view blanks the video with Y while fringing is on and "
            "else with "
            "BL, as the boards of Figs. 3-16 and 3-15 do.",
};

static const struct osdf_assumption PORT_LOG = {
    .id = "port-log",
    .topics = OSDF_ON_DISPLAY,
    .text = "Writes to port 1A alternate between first and second access until a selector is "
            "written. With "
            "MBK set, the first access under selector A stores the attribute. At a line's end the "
            "address "
            "stays.",
};

static const struct osdf_assumption DOUBLE_SCAN = {
    .id = "double-scan",
    .topics = OSDF_ON_DISPLAY,
    .text = "Double scan doubles the vertical positions, but not the height of the characters.",
};

static const struct osdf_assumption OVERLAP = {
    .id = "overlap",
    .topics = OSDF_ON_DISPLAY,
    .text = "A line that starts inside another cuts it off, and of two that start together the "
            "lower-numbered shows, as on the Mitsubishi chips.",
};

const struct osdf_assumption *const osdf_tmp47c_display_assumptions[] = {
    &BLINK,       &FRINGE,  &SMOOTHING, &BLANKING,
    &DOUBLE_SCAN, &OVERLAP, &PORT_LOG,  &osdf_assume_tv_picture,
    NULL,
};
