/* Mitsubishi M37280: 510 glyphs of 16x20 and 62 colour-dot glyphs of 16x26 in a 128 KiB image.
 * ROM: Figs. 12.11.20 and 12.11.21. Order: the forms of sections 29 and 30. */
#include "family/m37280/registers.h"

#include "chip/television.h"
#include "family/mitsubishi/assumptions.h"

static uint32_t color_address(int code, int plane, int row, int half)
{
    return (uint32_t)(0x18000 + plane * 0x1000 + row * 0x80 + code * 2 + half);
}

static const struct osdf_bank CHAR = {
    .name = "char",
    .width = 16,
    .height = 20,
    .planes = 1,
    .last_code = 0x1FF,
    .first_reserved = 0xFF,
    .reserved_count = 2,
    .reserved_for = "the maker's use",
    .blank_code = 0x09,
    .space_rule = OSDF_SPACE_ADVISED,
    .dots_per_byte = 8,
    .address = sixteen_block_char_address,
};

static const struct osdf_bank COLOR = {
    .name = "color",
    .width = 16,
    .height = 26,
    .planes = 3,
    .kind = OSDF_COLOR_DOTS,
    .last_code = 0x3F,
    .first_reserved = 0x1F,
    .reserved_count = 2,
    .reserved_for = "the maker's use",
    .blank_code = 0x3F,
    .dots_per_byte = 8,
    .address = color_address,
    .palette_address = CR,
    .palette_opaque = CR_OUT1,
};

#define PART(part_name, part_kind)                                                                 \
    .name = (part_name), .family = &osdf_m37280, .kind = (part_kind), .image_size = 0x20000,       \
    .program[0] = {0x01000, 0x0FFFF}, .osd_rom = {{0x10800, 0x157FF}, {0x18000, 0x1ACFF}},         \
    .banks = {&CHAR, &COLOR}

static const struct osdfont_part PARTS[] = {
    {PART("M37280MF", OSDF_MASK)},
    {PART("M37280MK", OSDF_MASK), .program[1] = {0x1B000, 0x1FFFF}},
    {PART("M37280EK", OSDF_PROM), .program[1] = {0x1B000, 0x1FFFF}},
};

/* Red, green, yellow, blue, magenta, cyan and white, each with OUT1. */
static const uint8_t STANDARD_PALETTE[] = {0x43, 0x4C, 0x4F, 0x70, 0x73, 0x7C, 0x7F};

static const struct osdf_register REGISTERS[] = {
    {"PF", PF, "OSD port control", .fallback = PF_OUT2},
    {"OC1", OC, "OSD control 1", .fallback = OC_ON},
    {"HP", HP, "horizontal position", .fallback = 0x3E},
    {"OC2", OC2, "OSD control 2", .fallback = 0},
    {"CS", CS, "clock control", .fallback = 0},
    {"PC", PC, "I/O polarity control", .is_the_boards = true},
    {"RC", RC, "raster colour", .fallback = 0},
    {"OC3", OC3, "OSD control 3", .fallback = 0},
    {"TB1", WINDOW_TOP1, "top border, low", .fallback = 0},
    {"BB1", WINDOW_BOTTOM1, "bottom border, low", .fallback = 0},
    {"TB2", WINDOW_TOP2, "top border, high", .fallback = 0},
    {"BB2", WINDOW_BOTTOM2, "bottom border, high", .fallback = 0},
    SIXTEEN_BLOCK_REGISTERS,
    {"CR", CR + 1, "colour palette", .count = 7, .first_number = 1, .fallbacks = STANDARD_PALETTE},
    {"CR", CR + 9, "colour palette", .count = 7, .first_number = 9, .fallbacks = STANDARD_PALETTE},
    {"LB", LB1, "left border, low and high", .count = 2, .first_number = 1},
    {"RB", RB1, "right border, low and high", .count = 2, .first_number = 1},
    {"VS", VS1, "sprite vertical position", .count = 2, .first_number = 1},
    {"HS", HS1, "sprite horizontal position", .count = 2, .first_number = 1},
    {"SC", SC, "sprite control", .fallback = 0},
    {0},
};

static const struct osdf_assumption PLANE_ORDER = {
    "plane-order", OSDF_ON_FONT | OSDF_ON_DISPLAY, 0,
    "Plane n of a colour-dot glyph is bit n of the dot's palette number, as is printed for the "
    "sprite."};

static const struct osdf_assumption SIZE_BITS = {
    "size-bits", OSDF_ON_DISPLAY, 0,
    "Block control bits 6-5 = 10 give pre-divide 3, and 11 gives 1.5Tc at pre-divide 2 with bit "
    "3 choosing 1/2H or 1H. The table of Fig. 12.11.4 is garbled."};

static const struct osdf_assumption SPRITE_SIZE = {
    "sprite-size", OSDF_ON_DISPLAY, 0,
    "Sprite sizes follow the register's table (2Tc x 1H, 2Tc x 2H), not Table 12.11.1."};

static const struct osdf_assumption SPRITE_POSITION = {
    "sprite-position", OSDF_ON_DISPLAY, 0,
    "The sprite starts HS Tosc after the sync edge with no further delay. Bi-scan doubles it as it "
    "does a block, and windows do not cut it."};

static const struct osdf_assumption SOLID_ENDS = {
    "solid-ends", OSDF_ON_DISPLAY, 0,
    "Solid space reaches one cell left of column 1 and right of column 32, as on the M37272."};

static const struct osdf_assumption SOLID_OUT2 = {
    "solid-out2", OSDF_ON_DISPLAY, 0,
    "Solid space on OUT2 does not depend on RC17, as section 12.11.12 reads; Table 12.11.7 shows "
    "OUT2 off when RC17 is 0."};

static const struct osdf_assumption *const ASSUMPTIONS[] = {
    &osdf_assume_prom_map,
    &osdf_assume_checksum,
    &PLANE_ORDER,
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

const struct osdf_family osdf_m37280 = {
    .id = OSDF_M37280,
    .name = "M37280",
    .parts = PARTS,
    .part_count = OSDF_COUNT(PARTS),
    .ram = {{RAM, 0x0FDF}, {SPRITE_RAM, 0x07A7}},
    .registers = REGISTERS,
    .assumptions = ASSUMPTIONS,
    .eprom = "27C101",
    .order_copies = 3,
    .mark_length = 19,
    .package = "64P4B",
    .has_product_name = true,
    .has_reset_vector = true,
    .raw_program_at_top = true,
};
