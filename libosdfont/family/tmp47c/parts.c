/* Toshiba TMP47C1237: 80 glyphs of 14x18 and 46 of 7x9, above the program.
 * ROM: section 3.2.2 and Fig. 3-8. Order: "Notice of ROM code release for masked products". */
#include "family/tmp47c/registers.h"

#include "chip/television.h"

static uint32_t char_address(int code, int plane, int row, int half)
{
    (void)plane;
    return (uint32_t)(0x4000 + code * 0x40 + half * 0x20 + row / 9 * 0x10 + row % 9);
}

static uint32_t small_address(int code, int plane, int row, int half)
{
    (void)plane;
    (void)half;
    return (uint32_t)(0x5400 + (code - 0x50) * 0x10 + row);
}

static const struct osdf_bank CHAR = {
    .name = "char",
    .width = 14,
    .height = 18,
    .planes = 1,
    .last_code = 0x4F,
    .blank_code = OSDF_NO_CODE,
    .dots_per_byte = 7,
    .unused_is_solid = true,
    .address = char_address,
};

static const struct osdf_bank SMALL = {
    .name = "small",
    .width = 7,
    .height = 9,
    .planes = 1,
    .first_code = 0x50,
    .last_code = 0x7F,
    .first_reserved = BACKGROUND_CODE,
    .reserved_count = 2,
    .reserved_for = "the background and blank characters, which are fixed in the chip",
    .blank_code = OSDF_NO_CODE,
    .dots_per_byte = 7,
    .unused_is_solid = true,
    .address = small_address,
};

#define PART(part_name, part_kind, program_end)                                                    \
    .name = (part_name), .family = &osdf_tmp47c, .kind = (part_kind), .image_size = 0x5700,        \
    .program = {{0, (program_end)}}, .osd_rom = {{0x4000, 0x56FF}}, .banks = {&CHAR, &SMALL}

static const struct osdfont_part PARTS[] = {
    {PART("TMP47C1237", OSDF_MASK, 0x2FFF)},
    {PART("TMP47C1637", OSDF_MASK, 0x3FFF)},
    {PART("TMP47P1637", OSDF_PROM, 0x3FFF)},
};

#define ALL_SMALL (CS_SMALL | CS_SMALL << CS_BITS_PER_LINE)

static const struct osdf_register REGISTERS[] = {
    {"HS1", HS, "line 1 horizontal position", .fallback = 0x18},
    {"VS1", VS, "line 1 vertical position", .fallback = 24},
    {"HS2", HS + 2, "line 2 horizontal position", .fallback = 0x18},
    {"VS2", VS + 2, "line 2 vertical position", .fallback = 36},
    {"HS3", HS + 4, "line 3 horizontal position", .fallback = 0x18},
    {"VS3", VS + 4, "line 3 vertical position", .fallback = 48},
    {"HS4", HS + 6, "line 4 horizontal position", .fallback = 0x18},
    {"VS4", VS + 6, "line 4 vertical position", .fallback = 60},
    {"CS12", CS12, "sizes of lines 1 and 2; smoothing, polarities", .fallback = ALL_SMALL,
     .switches_blocks = true},
    {"CS34", CS34, "sizes of lines 3 and 4; output buffers", .fallback = ALL_SMALL | CS34_BUFFERS,
     .switches_blocks = true},
    {"COLOR", COLOR, "attribute to write; fringing, background", .fallback = 0},
    {"MODE", MODE, "blinking, double scan; interrupt", .fallback = 0},
    {"ENABLE", ENABLE, "1 while the display is enabled", .fallback = 1},
    {0},
};

static const struct osdf_assumption PROGRAM_START = {
    "program-start", OSDF_ON_ORDER, 0, "The program area is the stated ROM size, starting at 0."};

static const struct osdf_assumption PROM_MAP = {
    "prom-map", OSDF_ON_FONT | OSDF_ON_ORDER, OSDF_PROM,
    "The PROM is programmed at the addresses of the TMP47C1637's mask order."};

static const struct osdf_assumption CHECKSUM = {
    "checksum", OSDF_ON_ORDER, 0,
    "The checksum is the low 16 bits of the sum of the bytes of 0000-56FF. The datasheet asks for "
    "none."};

static const struct osdf_assumption FIXED_CODES = {
    "fixed-codes", OSDF_ON_FONT | OSDF_ON_DISPLAY, 0,
    "The bytes of codes 7E and 7F are FF. 7E shows a cell of background and 7F nothing; the text "
    "excludes 7E from BL, against its own names for the two."};

static const struct osdf_assumption BLINK = {
    "blink", OSDF_ON_DISPLAY, 0,
    "Hardware blink is fc/2^22 at half duty, with fc = 4 MHz. Under software blink DSPF = 1 shows "
    "the character. The background does not blink."};

static const struct osdf_assumption FRINGE = {
    "fringe", OSDF_ON_DISPLAY, 0, "A fringe includes the diagonals and stays inside its own cell."};

static const struct osdf_assumption SMOOTHING = {
    "smoothing", OSDF_ON_DISPLAY, 0,
    "Smoothing fills the two empty quarters at a corner where two dots of one glyph meet."};

static const struct osdf_assumption BLANKING = {
    "blanking", OSDF_ON_DISPLAY, 0,
    "Unless told otherwise, the TV view blanks the video with Y while fringing is on and else with "
    "BL, as the boards of Figs. 3-16 and 3-15 do."};

static const struct osdf_assumption PORT_LOG = {
    "port-log", OSDF_ON_DISPLAY, 0,
    "Writes to port 1A alternate between first and second access until a selector is written. With "
    "MBK set, the first access under selector A stores the attribute. At a line's end the address "
    "stays."};

static const struct osdf_assumption DOUBLE_SCAN = {
    "double-scan", OSDF_ON_DISPLAY, 0,
    "Double scan doubles the vertical positions, but not the height of the characters."};

static const struct osdf_assumption OVERLAP = {
    "overlap", OSDF_ON_DISPLAY, 0,
    "A line that starts inside another cuts it off, and of two that start together the "
    "lower-numbered shows, as on the Mitsubishi chips."};

static const struct osdf_assumption *const ASSUMPTIONS[] = {
    &PROGRAM_START, &PROM_MAP, &CHECKSUM,    &FIXED_CODES, &BLINK,    &FRINGE,
    &SMOOTHING,     &BLANKING, &DOUBLE_SCAN, &OVERLAP,     &PORT_LOG, &osdf_assume_tv_picture,
    NULL,
};

const struct osdf_family osdf_tmp47c = {
    .id = OSDF_TMP47C,
    .name = "TMP47C",
    .parts = PARTS,
    .part_count = OSDF_COUNT(PARTS),
    .ram = {{0, 0x00E7}},
    .registers = REGISTERS,
    .assumptions = ASSUMPTIONS,
    .order_copies = 1,
    .package = "P-SDIP42-600-1.78",
    .font_may_count_from_0 = true,
};
