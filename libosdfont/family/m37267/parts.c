/* Mitsubishi M37267: 192 glyphs (EE: 256) of 8x10 with rounding dots, in a 128 KiB image.
 * ROM: section (6) and Table 9. The order form and the mark form are lost. */
#include "family/m37267/registers.h"

#include "chip/television.h"
#include "family/mitsubishi/assumptions.h"

static uint32_t char_address(int code, int plane, int row, int half)
{
    (void)half;
    return (uint32_t)(row < 8 ? 0x10000 + code * 0x10 + row * 2 + plane
                              : 0x12000 + code * 4 + (row - 8) * 2 + plane);
}

#define BANK(last)                                                                                 \
    .name = "char", .width = 8, .height = 10, .planes = 2, .kind = OSDF_ROUNDING_DOTS,             \
    .last_code = (last), .blank_code = 0x09, .space_rule = OSDF_SPACE_ADVISED, .dots_per_byte = 8, \
    .address = char_address

static const struct osdf_bank MASK_CHAR = {BANK(0xBF)}, PROM_CHAR = {BANK(0xFF)};

#define PART(part_name, program_start)                                                             \
    .name = (part_name), .family = &osdf_m37267, .image_size = 0x20000,                            \
    .program = {{(program_start), 0xFFFF}}
#define MASK_ROM                                                                                   \
    .kind = OSDF_MASK, .osd_rom = {{0x10000, 0x10BFF}, {0x12000, 0x122FF}}, .banks = {&MASK_CHAR}

static const struct osdfont_part PARTS[] = {
    {PART("M37267M4", 0xC000), MASK_ROM},
    {PART("M37267M6", 0xA000), MASK_ROM},
    {PART("M37267M8", 0x8000), MASK_ROM},
    {PART("M37267EE", 0x2000), .kind = OSDF_PROM,
     .osd_rom = {{0x10000, 0x10FFF}, {0x12000, 0x123FF}}, .banks = {&PROM_CHAR}},
};

static const struct osdf_register REGISTERS[] = {
    {"D5", D5, "port P5 direction", .is_the_boards = true},
    {"CC", CC, "CRT control", .fallback = CC_ON | 15 * CC_BLOCK1 | CC_OUT2_PIN},
    {"DM", DM, "display mode", .fallback = 0},
    {"PD", PD, "priority display control", .fallback = 0},
    {"HP", HP, "horizontal position", .fallback = 0x14},
    {"VP", VP, "vertical position, low", .fallback = 48, .step = 16, .count = 4, .first_number = 1},
    {"VP5", VP5, "vertical and mask positions, high", .fallback = 0},
    {"CS", CS, "character size", .count = 2, .first_number = 1},
    {"CK", CK, "display clock selection (not decoded)", .count = 2, .first_number = 1,
     .is_the_boards = true},
    {"BG", BG, "background colour control", .fallback = 0},
    {"MM", MM1, "mask mode", .count = 2, .first_number = 1},
    {"OUTC", OUTC, "OUT control", .fallback = 0},
    {"IP", IP, "CRT input polarity", .is_the_boards = true},
    {"OP", OP, "CRT output polarity and raster colour", .fallback = 0},
    {"MX", MX, "mixing control (not decoded)", .is_the_boards = true},
    {0},
};

static const struct osdf_assumption ROUNDING = {
    "rounding", OSDF_ON_FONT | OSDF_ON_DISPLAY, 0,
    "Bit 7 is the leftmost dot. A rounding dot is one dot large and sits half a dot right of and "
    "below the main dot of its row and column. The byte of rounding row 9 is the unused one of a "
    "glyph's twenty, and is FF. Fig. 57 is lost. The text speaks of 6x9 rounding dots in a 7x10 "
    "letter, but not of which column is free: fitted type leaves the right one, and all 8 columns "
    "of rounding dots are kept and drawn."};

static const struct osdf_assumption EE_FONT = {
    "ee-font", OSDF_ON_FONT, OSDF_PROM,
    "Codes C0-FF continue the pattern of Table 9, up to 10FFF and 123FF."};

static const struct osdf_assumption CC_ROWS = {
    "cc-rows", OSDF_ON_DISPLAY, 0, "A 13-line CCD cell has the font on rows 1-10, from 0."};

static const struct osdf_assumption ITALIC = {
    "italic", OSDF_ON_DISPLAY, 0,
    "Italic leans in 5 steps of one dot, two rows each. The lowest step and the underline are "
    "not shifted. Fig. 60 is lost."};

static const struct osdf_assumption REGISTER_BITS = {
    "registers", OSDF_ON_DISPLAY, 0,
    "The register figures are lost. 00CE bit 0 is all blocks on, bits 1-4 blocks 1-4 on. 00CF "
    "bits 0-3 put blocks 1-4 in CCD mode, and bit 7 set makes 39 the transparent space. 00D1 has "
    "7 bits. 00DB bits 0-2 are R, G, B and bits 4-7 blocks 1-4. 0212 bits 3-7 are raster R, G, "
    "B, OUT1, OUT2. 00D9 and 00DA are not decoded: all blocks run on the OSC1 clock given."};

static const struct osdf_assumption FLASH = {
    "flash", OSDF_ON_DISPLAY, 0,
    "0210 bits 4 and 5 set make OUT1 and OUT2 flash, and bit 6 set halves the period of 64 fields. "
    "The background colour does not flash."};

static const struct osdf_assumption BACKGROUND = {
    "background", OSDF_ON_DISPLAY, 0,
    "The background colour fills every cell of every block, except the cells that automatic solid "
    "space leaves transparent."};

static const struct osdf_assumption MASK = {
    "mask", OSDF_ON_DISPLAY, 0,
    "Mask mode 1 hides the line whose number is set, and position 0 never matches. If no block is "
    "showing there, the next one is hidden. Mask mode 2 shows the line whose number is set."};

static const struct osdf_assumption TDEF = {
    "tdef", OSDF_ON_DISPLAY, 0,
    "At horizontal position 0 the first dot lies 51 Tosc after the sync edge: the M37281's 50, "
    "and the gap of 1 Tc that the other families have."};

static const struct osdf_assumption SOLID_SPACE = {
    "solid-space", OSDF_ON_DISPLAY, 0,
    "A cell is solid if it or either neighbour is not the transparent space, as on the M37271. "
    "Fig. 65 is lost."};

static const struct osdf_assumption RASTER = {
    "raster", OSDF_ON_DISPLAY, 0,
    "The raster colour gives way to a background colour. Raster OUT2 covers the whole line, as "
    "raster OUT1 does. All stay while the blocks are off."};

static const struct osdf_assumption *const ASSUMPTIONS[] = {
    &osdf_assume_program_start,
    &osdf_assume_product_name,
    &osdf_assume_prom_map,
    &osdf_assume_checksum,
    &ROUNDING,
    &EE_FONT,
    &TDEF,
    &CC_ROWS,
    &ITALIC,
    &REGISTER_BITS,
    &FLASH,
    &BACKGROUND,
    &SOLID_SPACE,
    &RASTER,
    &MASK,
    &osdf_assume_tv_picture,
    NULL,
};

const struct osdf_family osdf_m37267 = {
    .id = OSDF_M37267,
    .name = "M37267",
    .parts = PARTS,
    .part_count = OSDF_COUNT(PARTS),
    .ram = {{RAM, 0x0FE1}},
    .registers = REGISTERS,
    .assumptions = ASSUMPTIONS,
    .eprom = "27C101",
    .order_copies = 3,
    .package = "52P4B",
    .has_product_name = true,
    .has_reset_vector = true,
    .raw_program_at_top = true,
};
