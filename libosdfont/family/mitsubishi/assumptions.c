#include "family/mitsubishi/assumptions.h"

const struct osdf_assumption osdf_assume_checksum = {
    "checksum", OSDF_ON_ORDER, 0,
    "The checksum is the low 16 bits of the sum of all bytes of the image. The forms ask for four "
    "hex digits and give no method."};

const struct osdf_assumption osdf_assume_prom_map = {
    "prom-map", OSDF_ON_FONT | OSDF_ON_ORDER, OSDF_PROM,
    "The PROM is programmed at the addresses of the mask order, with no product name. Check this "
    "against the programming adapter's manual."};

const struct osdf_assumption osdf_assume_product_name = {
    "product-name", OSDF_ON_ORDER, OSDF_MASK,
    "The image starts with the part name and '-' in ASCII, then FF up to 000F, as the M37280 and "
    "M37271 forms ask. This family's form is lost."};

const struct osdf_assumption osdf_assume_program_start = {
    "program-start", OSDF_ON_ORDER, 0,
    "The program area is the stated ROM size, ending at FFFF. The memory map figure is lost."};

const struct osdf_assumption osdf_assume_tdef = {
    "tdef", OSDF_ON_DISPLAY, 0,
    "Horizontal position 0 lies 50 Tosc after the sync edge, which is the M37281's figure."};

const struct osdf_assumption osdf_assume_cc_rows = {
    "cc-rows", OSDF_ON_DISPLAY, 0, "A 26-line cell has the 20-line font on rows 2-21, from 0."};

const struct osdf_assumption osdf_assume_italic = {
    "italic", OSDF_ON_DISPLAY, 0,
    "Italic steps are of equal height, and the lowest step and the underline are not shifted. An "
    "italic character slants its two neighbours, but they do not slant theirs. The M37272 has "
    "the ten steps that the others print for pre-divide 2."};

const struct osdf_assumption osdf_assume_border = {
    "border", OSDF_ON_DISPLAY, 0,
    "A border includes the diagonals. Its height is that of the M37271's Fig. 74: 1/2H for 1/2H "
    "dots in normal scan, else 1H."};

const struct osdf_assumption osdf_assume_window = {
    "window", OSDF_ON_DISPLAY, 0,
    "A window, or the opening in a blank, includes its top and left boundary and excludes its "
    "bottom and right. Boundaries count from the sync edges with no delay."};

const struct osdf_assumption osdf_assume_bi_scan = {
    "bi-scan", OSDF_ON_DISPLAY, 0,
    "In bi-scan the TV has twice the lines, each half as long, and the OSD clock keeps its "
    "frequency. Window boundaries are not doubled."};

const struct osdf_assumption osdf_assume_raster = {
    "raster", OSDF_ON_DISPLAY, 0,
    "The raster colour gives way where a block has a colour or OUT1, but not to OUT2 alone. It "
    "stays while all blocks are off."};
