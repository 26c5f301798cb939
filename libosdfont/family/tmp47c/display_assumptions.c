#include "family/tmp47c/display_assumptions.h"

#include "chip/television.h"
#include "family/tmp47c/family.h"

const struct osdf_assumption osdf_tmp47c_assume_blink = {
    .id = "blink",
    .topics = OSDF_ON_DISPLAY,
    .text = "Hardware blink is fc/2^22 at half duty, with fc = 4 MHz. Under software blink DSPF = "
            "1 shows the character. The background does not blink.",
    .settled_by = "Fig. 3-14 of the datasheet, and the board's CPU clock",
};

const struct osdf_assumption osdf_tmp47c_assume_fringe = {
    .id = "fringe",
    .topics = OSDF_ON_DISPLAY,
    .text = "A fringe includes the diagonals and stays inside its own cell.",
    .settled_by = "Fig. 3-12 of the datasheet",
};

const struct osdf_assumption osdf_tmp47c_assume_smoothing = {
    .id = "smoothing",
    .topics = OSDF_ON_DISPLAY,
    .text = "Smoothing fills the two empty quarters at a corner where two dots of one glyph meet.",
    .settled_by = "Figs. 3-12 and 3-13 of the datasheet",
};

const struct osdf_assumption osdf_tmp47c_assume_blanking = {
    .id = "blanking",
    .topics = OSDF_ON_DISPLAY,
    .text = "Unless told otherwise, the TV view blanks the video with Y while fringing is on and "
            "else with BL, as the boards of Figs. 3-16 and 3-15 do.",
    .settled_by = "The board's circuit diagram",
};

const struct osdf_assumption osdf_tmp47c_assume_port_log = {
    .id = "port-log",
    .topics = OSDF_ON_DISPLAY,
    .text = "Writes to port 0x1A alternate between first and second access until a selector is "
            "written. With MBK set, the first access under selector 0xA stores the attribute. At a "
            "line's end the address stays.",
    .settled_by = "A working firmware's writes to ports 0x0C and 0x1A, and its picture",
};

const struct osdf_assumption osdf_tmp47c_assume_double_scan = {
    .id = "double-scan",
    .topics = OSDF_ON_DISPLAY,
    .text = "Double scan doubles the vertical positions, but not the height of the characters.",
    .settled_by = "The height of a line in double scan, on an oscilloscope",
};

const struct osdf_assumption osdf_tmp47c_assume_overlap = {
    .id = "overlap",
    .topics = OSDF_ON_DISPLAY,
    .text = "A line that starts inside another cuts it off, and of two that start together the "
            "lower-numbered shows, as on the Mitsubishi chips.",
    .settled_by = "Two overlapping lines on a set",
};

const struct osdf_assumption osdf_tmp47c_assume_line_counter = {
    .id = "line-counter",
    .topics = OSDF_ON_DISPLAY,
    .text = "A line that is off counts and interrupts as a small one would. Lines that touch count "
            "as they should, and one that is cut off does not count. Nothing counts while the "
            "display is disabled.",
    .settled_by = "Figs. 3-11 and 3-19 of the datasheet",
};

const struct osdf_assumption osdf_tmp47c_assume_line_writes = {
    .id = "line-writes",
    .topics = OSDF_ON_DISPLAY,
    .text = "A line's memory may be written while another line shows, as section 3.2.4 needs. "
            "Section 3.2.5 forbids any write while characters show.",
    .settled_by = "Fig. 3-19 of the datasheet, or five lines on a set",
};

const struct osdf_assumption osdf_tmp47c_assume_write_time = {
    .id = "write-time",
    .topics = OSDF_ON_DISPLAY,
    .text = "A port write takes at least 4 us: two instruction cycles at 4 MHz, with no loop or "
            "interrupt entry.",
    .settled_by = "The cycles of the firmware's own interrupt handler",
};

const struct osdf_assumption *const osdf_tmp47c_display_assumptions[] = {
    &osdf_tmp47c_assume_blink,       &osdf_tmp47c_assume_fringe,
    &osdf_tmp47c_assume_smoothing,   &osdf_tmp47c_assume_blanking,
    &osdf_tmp47c_assume_double_scan, &osdf_tmp47c_assume_overlap,
    &osdf_tmp47c_assume_port_log,    &osdf_tmp47c_assume_line_counter,
    &osdf_tmp47c_assume_line_writes, &osdf_tmp47c_assume_write_time,
    &osdf_assume_tv_picture,         NULL,
};
