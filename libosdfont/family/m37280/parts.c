/* Mitsubishi M37280: 510 glyphs of 16x20 and 62 colour-dot glyphs of 16x26 in a 128 KiB image.
 * ROM: Figs. 12.11.20 and 12.11.21. Order: the forms of sections 29 and 30. */
#include "family/m37280/family.h"
#include "family/m37280/registers.h"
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

static const struct osdf_assumption PLANE_ORDER = {
    .id = "plane-order",
    .topics = OSDF_ON_FONT | OSDF_ON_DISPLAY,
    .text =
        "Plane n of a colour-dot glyph is bit n of the dot's palette number, as is printed for the "
        "sprite.",
};

static const struct osdf_assumption *const ASSUMPTIONS[] = {
    &osdf_assume_prom_map,
    &osdf_assume_checksum,
    &PLANE_ORDER,
    NULL,
};

const struct osdf_family osdf_m37280 = {
    .name = "M37280",
    .parts = PARTS,
    .part_count = OSDF_COUNT(PARTS),
    .ram = {{RAM, 0x0FDF}, {SPRITE_RAM, 0x07A7}},
    .registers = osdf_m37280_registers,
    .rom_assumptions = ASSUMPTIONS,
    .display_assumptions = osdf_m37280_display_assumptions,
    .eprom = "27C101",
    .order_copies = 3,
    .mark_length = 19,
    .package = "64P4B",
    .has_product_name = true,
    .has_reset_vector = true,
    .raw_program_at_top = true,
};
