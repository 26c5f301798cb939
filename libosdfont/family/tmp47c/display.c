/* The TMP47C1237's display.
 *
 * Source: Toshiba, "CMOS 4-Bit Microcontroller TMP47C1237N, TMP47C1637N", section 3.2. The text
 * shows no revision or date.
 *
 *   HD, VD      in   the sync signals, from which positions count
 *   OSC1, OSC2  osc  the board's clock, whose period is Tosc
 *   R, G, B     out  the colour, which the set adds to the video
 *   Y/BL        out  one pin, to blank the video: Y is the OR of R, G and B, and BL covers each
 *                    character's cell
 *
 * The CPU reaches the display only through ports: a selector to 0C, then nibbles to 1A. A fringe is
 * a border of half a dot, and smoothing fills the corners where two dots meet. */
#include "family/tmp47c/hooks.h"

static const struct osdf_pin PINS[] = {
    {.name = "R", .mask = PIN_R}, {.name = "G", .mask = PIN_G},     {.name = "B", .mask = PIN_B},
    {.name = "Y", .mask = PIN_Y}, {.name = "BL", .mask = PIN_OUT1}, {0}};

const struct osdf_display osdf_tmp47c_display = {
    .blocks = LINES,
    .columns = COLUMNS,
    .blank_code = BLANK_CODE,
    .space_code = BACKGROUND_CODE,
    .code_address = osdf_tmp47c_code_address,
    .osc1_mhz = 8,
    .highest_osc1_mhz = 8,
    .board_chooses_blanking = true,
    .pins = PINS,
    .modes = osdf_tmp47c_modes,
    .sizes = osdf_tmp47c_sizes,
    .timing = &osdf_tmp47c_timing,
    .decode = osdf_tmp47c_decode,
    .check = osdf_tmp47c_check,
    .x_register = HS,
    .lowest_x = 1,
    .highest_x = POSITION_MASK,
    .highest_y = POSITION_MASK,
    .y_step = 4,
    .line_gap = 1,
    .y_doubling_key = "double_scan",
    .screen_keys = "background fringe smoothing double_scan",
    .line_keys = "x",
    .encode_screen = osdf_tmp47c_encode_screen,
    .encode_block = osdf_tmp47c_encode_block,
    .mixes_banks = true,
    .ports = &osdf_tmp47c_ports,
};
