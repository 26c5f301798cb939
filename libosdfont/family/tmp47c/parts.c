/* Toshiba TMP47C1237: 80 glyphs of 14x18 and 46 of 7x9, above the program.
 * ROM: section 3.2.2 and Fig. 3-8. Order: "Notice of ROM code release for masked products". */
#include "family/tmp47c/family.h"
#include "family/tmp47c/registers.h"

static const struct osdf_bank CHAR = {
    .name = "char",
    .width = 14,
    .height = 18,
    .planes = 1,
    .last_code = 0x4F,
    .blank_code = OSDF_NO_CODE,
    .dots_per_byte = 7,
    .unused_is_solid = true,
    .layout = {.base = 0x4000,
               .code_stride = 0x40,
               .row_stride = 1,
               .half_stride = 0x20,
               .split = {.row = 9, .offset = 0x10, .code_stride = 0x40}},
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
    .reserved_value = 0xFF,
    .reserved_are_wired = true,
    .blank_code = OSDF_NO_CODE,
    .dots_per_byte = 7,
    .unused_is_solid = true,
    .layout = {.base = 0x5400, .code_stride = 0x10, .row_stride = 1},
};

#define PART(part_name, part_kind, program_end)                                                    \
    .name = (part_name), .family = &osdf_tmp47c, .kind = (part_kind), .image_size = 0x5700,        \
    .program = {{0, (program_end)}}, .osd_rom = {{0x4000, 0x56FF}}, .banks = {&CHAR, &SMALL}

static const struct osdfont_part PARTS[] = {
    {PART("TMP47C1237", OSDF_MASK, 0x2FFF)},
    {PART("TMP47C1637", OSDF_MASK, 0x3FFF)},
    {PART("TMP47P1637", OSDF_PROM, 0x3FFF)},
};

static const struct osdf_assumption PROGRAM_START = {
    .id = "program-start",
    .facts = OSDF_FACT_PROGRAM,
    .topics = OSDF_ON_ORDER,
    .text = "The program area is the stated ROM size, starting at 0.",
    .settled_by =
        "The program memory map in the datasheet of the TMP47C1660, which this one builds on",
};

static const struct osdf_assumption PROM_MAP = {
    .id = "prom-map",
    .facts = OSDF_FACT_LAYOUT | OSDF_FACT_PRODUCT_NAME,
    .topics = OSDF_ON_FONT | OSDF_ON_ORDER,
    .only = OSDF_PROM,
    .text = "The PROM is programmed at the addresses of the TMP47C1637's mask order.",
    .settled_by = "The datasheet of the TMP47P1637V",
};

static const struct osdf_assumption CHECKSUM = {
    .id = "checksum",
    .facts = OSDF_FACT_CHECKSUM,
    .topics = OSDF_ON_ORDER,
    .text =
        "The checksum is the low 16 bits of the sum of the bytes of 0x0000-0x56FF. The datasheet "
        "asks for none.",
    .settled_by = "Toshiba's form for a ROM code release",
};

const struct osdf_assumption osdf_tmp47c_assume_fixed_codes = {
    .id = "fixed-codes",
    .facts = OSDF_FACT_RESERVED_VALUE,
    .topics = OSDF_ON_FONT | OSDF_ON_DISPLAY,
    .text = "The bytes of codes 0x7E and 0x7F are 0xFF. 0x7E shows a cell of background and 0x7F "
            "nothing; the text excludes 0x7E from BL, against its own names for the two.",
    .settled_by = "Toshiba's check of the ROM code, and both codes shown on a TMP47P1637",
};

static const struct osdf_assumption *const ASSUMPTIONS[] = {
    &PROGRAM_START, &PROM_MAP, &CHECKSUM, &osdf_tmp47c_assume_fixed_codes, NULL,
};

static const struct osdf_package PACKAGES[] = {
    {.name = "N", .outline = "P-SDIP42-600-1.78"},
    {0},
};

/* "Input / Output Circuitry", (2) I/O ports. */
static const char *const PORT_CODES[] = {"PA", "PC", NULL};

const struct osdf_family osdf_tmp47c = {
    .name = "TMP47C",
    .parts = PARTS,
    .part_count = OSDF_COUNT(PARTS),
    .ram = {{0, 0x00E7}},
    .registers = osdf_tmp47c_registers,
    .rom_assumptions = ASSUMPTIONS,
    .display_assumptions = osdf_tmp47c_display_assumptions,
    .form = {.packages = PACKAGES},
    .order_copies = 1,
    .port_codes = PORT_CODES,
    .font_may_count_from_0 = true,
};
