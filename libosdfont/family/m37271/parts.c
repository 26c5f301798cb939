/* Mitsubishi M37271: 320 glyphs of 16x20 and 32 extra glyphs of 16x26 in a 128 KiB image.
 * ROM: Fig. 66. Order: the confirmation form. The mark form is lost. */
#include "family/m37271/registers.h"

#include "chip/television.h"
#include "family/mitsubishi/assumptions.h"

static uint32_t extra_address(int code, int plane, int row, int half)
{
    (void)plane;
    return (uint32_t)(0x18000 + row * 0x400 + code * 2 + half);
}

static const struct osdf_bank CHAR = {
    .name = "char",
    .width = 16,
    .height = 20,
    .planes = 1,
    .last_code = 0x13F,
    .blank_code = 0x09,
    .space_rule = OSDF_SPACE_ADVISED,
    .dots_per_byte = 8,
    .address = sixteen_block_char_address,
};

static const struct osdf_bank EXTRA = {
    .name = "extra",
    .width = 16,
    .height = 26,
    .planes = 1,
    .last_code = 0x1F,
    .blank_code = 0x00,
    .dots_per_byte = 8,
    .address = extra_address,
};

#define PART(part_name, part_kind)                                                                 \
    .name = (part_name), .family = &osdf_m37271, .kind = (part_kind), .image_size = 0x20000,       \
    .program = {{0x01000, 0x0FFFF}}, .osd_rom = {{0x10800, 0x1567F}, {0x18000, 0x1E43F}},          \
    .banks = {&CHAR, &EXTRA}

static const struct osdfont_part PARTS[] = {
    {PART("M37271MF", OSDF_MASK)},
    {PART("M37271EF", OSDF_PROM)},
};

static const struct osdf_register REGISTERS[] = {
    {"PF", PF, "OSD port control", .fallback = PF_I1 | PF_I2 | PF_OUT2},
    {"OC", OC, "OSD control", .fallback = OC_ON},
    {"HP", HP, "horizontal position", .fallback = 0x1E},
    {"CS", CS, "clock source control", .fallback = 0},
    {"PC", PC, "I/O polarity control", .is_the_boards = true},
    {"RC", RC, "raster colour", .fallback = 0},
    {"EC", EC, "extra font colour", .fallback = 0},
    {"FC", FC, "border colour", .fallback = 0},
    {"WH1", WINDOW_TOP1, "window top, low", .fallback = 0},
    {"WL1", WINDOW_BOTTOM1, "window bottom, low", .fallback = 0},
    {"WH2", WINDOW_TOP2, "window top, high", .fallback = 0},
    {"WL2", WINDOW_BOTTOM2, "window bottom, high", .fallback = 0},
    SIXTEEN_BLOCK_REGISTERS,
    {0},
};

static const struct osdf_assumption OUT_TABLE = {
    "out-table", OSDF_ON_DISPLAY, 0,
    "In OSD and EXOSD mode OUT1 and OUT2 follow Table 18 as in CC mode, and OUT1 covers the border "
    "and the extra font too. Fig. 69 is lost."};

static const struct osdf_assumption EXTRA_FONT = {
    "extra-font", OSDF_ON_DISPLAY, 0,
    "Where the extra font meets a border, their colours are ORed."};

static const struct osdf_assumption FLASH = {
    "flash", OSDF_ON_DISPLAY, 0,
    "A flashing background takes OUT1 with it, except in a solid space, and OUT2 does not flash, "
    "as on the M37280."};

static const struct osdf_assumption MIXING = {
    "mixing", OSDF_ON_DISPLAY, 0,
    "The layer with priority hides the other wherever it has a colour or OUT1. OUT2 is always "
    "ORed, as on the M37280."};

static const struct osdf_assumption INTENSITY = {
    "intensity", OSDF_ON_DISPLAY, 0,
    "What I1 and I2 look like is up to the board. Unless told otherwise, the TV view dims the "
    "colour to 2/3 for I1, and halves green for I2, which makes orange of yellow."};

static const struct osdf_assumption RASTER = {
    "raster", OSDF_ON_DISPLAY, 0,
    "The raster colour gives way where a block has a colour or OUT1, but not to OUT2 alone. "
    "Raster OUT2 covers the whole line, as raster OUT1 does. All stay while the blocks are off."};

static const struct osdf_assumption *const ASSUMPTIONS[] = {
    &osdf_assume_prom_map,
    &osdf_assume_checksum,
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

const struct osdf_family osdf_m37271 = {
    .id = OSDF_M37271,
    .name = "M37271",
    .parts = PARTS,
    .part_count = OSDF_COUNT(PARTS),
    .ram = {{RAM, 0x0FF7}},
    .registers = REGISTERS,
    .assumptions = ASSUMPTIONS,
    .eprom = "27C101",
    .order_copies = 3,
    .package = "52P4B",
    .has_product_name = true,
    .has_reset_vector = true,
    .raw_program_at_top = true,
};
