/* The M37267's display: "CRT display functions" (1) to (15) of its datasheet, whose register
 * figures are lost [A:registers]. Modelled: CCD and OSD modes, 5 sizes, rounding dots, background
 * and colour switching, italic, underline, flash, solid space, OUT control, both mask modes,
 * priority display, raster colour. Not modelled: a clock for each block, mixing with external
 * signals, pin polarity, which field shows which half of a dot, interrupts. */
#include "family/m37267/registers.h"

#include "family/mitsubishi/display.h"

enum { HIGH_BIT = 0x100, LOWEST_LINE = 1, OTHER_SPACE = 0x39, ITALIC_ROWS = 2 };

/* Table 8 */
static const struct osdf_size SIZES[] = {
    {"2x2", "small", 2, 2, 1, false, 0}, {"4x4", "medium", 4, 4, 1, false, 1},
    {"8x8", "large", 8, 8, 1, false, 2}, {"2x4", NULL, 2, 4, 1, false, 5},
    {"4x8", NULL, 4, 8, 1, false, 6},    {0},
};

#define ANY_MODE .colors = &osdf_rgb_colors, .backgrounds = &osdf_rgb_colors, .sizes = ~0U
enum { OSD_MODE, CCD_MODE, OSD_ATTRIBUTES = OSDF_FLASH | OSDF_ITALIC | OSDF_HALFTONE };
static const struct osdf_mode MODES[] = {
    {.name = "osd", .rows = 10, .attributes = OSD_ATTRIBUTES, ANY_MODE},
    {.name = "ccd",
     .alias = "cc",
     .rows = 13,
     .font_top = 1,
     .underline_row = 11,
     .underline_rows = 1,
     .attributes = OSD_ATTRIBUTES | OSDF_UNDERLINE,
     ANY_MODE},
    {0},
};

static const struct osdf_attribute_bits ATTRIBUTES = {AT_FLASH, AT_UNDERLINE, AT_ITALIC};

static int code_address(int block, int column)
{
    return RAM + block * BLOCK_STRIDE + column;
}

static bool has_bit(const struct osdf_decoder *decoder, int address, unsigned block1_bit,
                    const struct osdf_block *block)
{
    return decoder->memory[address] & block1_bit << (block->number - 1);
}

static void decode_cell(struct osdf_decoder *decoder, struct osdf_block *block, int column)
{
    int address = code_address(block->number - 1, column);
    unsigned byte = decoder->memory[address + ATTRIBUTE_OFFSET];
    osdf_pins own = osdf_rgbi_pins(byte & 7), common = osdf_rgbi_pins(decoder->memory[BG] & 7);
    bool is_switched = has_bit(decoder, BG, BG_SWITCH_BLOCK1, block);
    osdf_pins out1 = byte & AT_OUT1 ? PIN_OUT1 : 0;
    struct osdf_content content = {
        .code = decoder->memory[address],
        .extra_code = OSDF_NO_CODE,
        .color = (is_switched ? common : own) | out1,
        .background = is_switched ? own : common,
        .attributes = (osdf_attributes_in(&ATTRIBUTES, byte) & block->mode->attributes) |
                      osdf_bits_if(byte & AT_OUT2, OSDF_HALFTONE)};
    if ((content.attributes & OSDF_ITALIC) && (column == 0 || column == COLUMNS - 1)) {
        osdf_forbid(decoder, "italic-column", address + ATTRIBUTE_OFFSET,
                    "the %s character of block %d cannot be italic, and is drawn upright; move the "
                    "text in by a column",
                    column ? "34th" : "first", block->number);
        content.attributes &= ~(unsigned)OSDF_ITALIC;
    }
    struct osdf_cell *cell = osdf_add_cell(decoder, block, content, address);
    if (has_bit(decoder, OUTC, OUTC_BLANK_BLOCK1, block)) {
        cell->area |= out1;
        cell->content.background |= out1;
    }
    cell->slanted = content.attributes & OSDF_ITALIC;
    cell->slants_its_edge = cell->slanted && block->mode == &MODES[OSD_MODE];
}

static void decode_solid_space(struct osdf_decoder *decoder, struct osdf_block *block)
{
    int space = decoder->memory[DM] & DM_SPACE_IS_39 ? OTHER_SPACE : TRANSPARENT_SPACE;
    for (int i = 0; i < COLUMNS; i++) {
        if (osdf_is_solid(block, i, space))
            block->cells[i].area |= PIN_OUT1;
        else if (!(block->cells[i].area & PIN_OUT1))
            block->cells[i].paper = 0;
    }
}

static void decode_flash(struct osdf_decoder *decoder, struct osdf_block *block)
{
    unsigned control = decoder->memory[OUTC];
    osdf_pins flashing = (osdf_pins)(osdf_bits_if(control & OUTC_FLASH_OUT1, PIN_OUT1) |
                                     osdf_bits_if(control & OUTC_FLASH_OUT2, PIN_OUT2));
    for (int i = 0; i < COLUMNS; i++) {
        struct osdf_cell *cell = &block->cells[i];
        if (!cell->shows_ink)
            cell->area &= (osdf_pins)~flashing;
        /* In CCD mode the flash is switched at the upright edge, whatever leans over it. */
        if (i && block->mode == &MODES[CCD_MODE])
            cell[-1].shows_spill = cell->shows_ink;
        /* Character output on OUT1 that does not flash leaves the dots black. */
        if (!cell->shows_ink && (cell->ink & ~flashing & ~cell->area & PIN_OUT1))
            cell->flashed_ink = cell->paper | PIN_OUT1;
    }
}

static const struct osdf_size *size_of(struct osdf_decoder *decoder, int index)
{
    int address = CS + index / 2;
    unsigned bits = decoder->memory[address] >> index % 2 * CS_BITS_PER_BLOCK & CS_SIZE;
    const struct osdf_size *size = osdf_size_for(SIZES, bits);
    if (!size)
        osdf_forbid(decoder, "size", address,
                    "block %d has size %u, which does not exist, and is drawn at the minimum; use "
                    "0, 1, 2, 5 or 6",
                    index + 1, bits);
    return size ? size : SIZES;
}

static void decode_block(struct osdf_decoder *decoder, int index)
{
    const uint8_t *memory = decoder->memory;
    bool is_ccd = memory[DM] & DM_CCD_BLOCK1 << index;
    int position = memory[HP] & HP_MASK;
    struct osdf_block *block =
        osdf_add_block(decoder, index, &MODES[is_ccd], size_of(decoder, index),
                       ASSUMED_TDEF + TOSC_PER_STEP * position + 1,
                       memory[VP + index] | (memory[VP5] & VP5_BLOCK1 << index ? HIGH_BIT : 0));
    block->position_x = position;
    block->clock = OSDF_OSC1;
    block->has_priority = index < PRIORITY_BLOCKS && has_bit(decoder, PD, PD_BLOCK1, block);
    block->slant_rows = ITALIC_ROWS;
    block->slant_step = block->dot_width;
    osdf_check_line(decoder, block, LOWEST_LINE, VP + index);
    if (block->has_priority && !has_bit(decoder, PD, PD_NO_INTERRUPT_BLOCK1, block))
        osdf_forbid(decoder, "priority-interrupt", PD,
                    "block %d has priority, so it must request no interrupt; set bit %d",
                    block->number, PRIORITY_BLOCKS + index);
    for (int column = 0; column < COLUMNS; column++)
        decode_cell(decoder, block, column);

    bool solid_space = is_ccd && (memory[DM] & DM_SOLID_SPACE);
    if (solid_space)
        decode_solid_space(decoder, block);
    decode_flash(decoder, block);
    if (!has_bit(decoder, OUTC, OUTC_BLANK_BLOCK1, block) &&
        (solid_space || has_bit(decoder, BG, BG_SWITCH_BLOCK1, block)))
        osdf_forbid(decoder, "out-control", OUTC,
                    "block %d has %s, which needs blank output; set bit %d", block->number,
                    solid_space ? "solid space" : "colour switching", index);
}

/* The block that a mask set at `y` hides: the one showing there, or else the next. */
static struct osdf_block *block_from(struct osdf_scene *scene, int y)
{
    struct osdf_block *found = NULL;
    for (struct osdf_block *block = scene->blocks; block < scene->blocks + scene->block_count;
         block++)
        if (!osdf_is_hidden(block) && block->shown.bottom > y && (!found || block->y < found->y))
            found = block;
    return found;
}

static void decode_masks(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    int y = 2 * (memory[MM1] | (memory[VP5] & VP5_MASK_MODE1 ? HIGH_BIT : 0));
    struct osdf_block *block = y ? block_from(scene, y) : NULL;
    osdf_assume_if(decoder, block || (memory[CC] & CC_MASK_MODE2), "mask");
    /* The mask lasts while one block follows another with no line between. */
    while (block) {
        int end = block->shown.bottom;
        if (!block->has_priority)
            block->shown.bottom = OSDF_MAX(y, block->y);
        block = block_from(scene, end);
        if (block && block->y != end)
            block = NULL;
    }
    for (block = scene->blocks; block < scene->blocks + scene->block_count; block++)
        if ((memory[CC] & CC_MASK_MODE2) && !block->has_priority)
            block->shown.top = OSDF_MAX(block->shown.top, 2 * memory[MM2]);
}

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    osdf_assume_if(decoder, osdf_cell_has_ink(cell), "rounding");
    osdf_assume_if(decoder, cell->content.attributes & OSDF_FLASH, "flash");
    osdf_assume_if(decoder, cell->paper, "background");
    osdf_assume_if(decoder,
                   block->mode == &MODES[CCD_MODE] && (decoder->memory[DM] & DM_SOLID_SPACE),
                   "solid-space");
}

static void decode(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    double haste = memory[OUTC] & OUTC_FLASH_FAST ? 2 : 1;
    osdf_set_flash(decoder, FLASH_ON_FIELDS / haste, FLASH_FIELDS / haste);
    scene->display_is_off = !(memory[CC] & CC_ON);
    scene->clock = OSDF_OSC1;
    scene->raster = osdf_rgbi_pins(memory[OP] >> OP_RASTER_SHIFT & 7);
    scene->everywhere = (osdf_pins)(osdf_bits_if(memory[OP] & OP_RASTER_OUT1, PIN_OUT1) |
                                    osdf_bits_if(memory[OP] & OP_RASTER_OUT2, PIN_OUT2));
    for (int i = 0; i < BLOCKS && !scene->display_is_off; i++)
        if (memory[CC] & CC_BLOCK1 << i)
            decode_block(decoder, i);
    osdf_resolve_overlaps(scene);
    decode_masks(decoder);
    if (decoder->at.report) {
        osdf_check_main_pins(decoder, D5);
        osdf_check_pin(decoder, (struct osdf_pin){"OUT2", PIN_OUT2}, CC, CC_OUT2_PIN);
        osdf_assume_if(decoder, true, "registers");
        osdf_note_assumptions(decoder, note_cell);
    }
}

/* How a line's cells get their colours from the one byte each and the screen's background. */
struct coloring {
    bool is_switched, has_blank_output, is_solid;
};

static bool is_opaque(struct osdf_content content)
{
    return content.background && !(content.attributes & OSDF_HALFTONE);
}

/* Fig. 59: in a block with blank output, a cell has OUT1 all over or not at all. */
static void check_unboxed_text(struct osdf_encoder *encoder, const struct osdf_line *line)
{
    bool is_additive = false, is_lost = false;
    for (const struct osdf_content *cell = line->cells; cell < line->cells + COLUMNS; cell++) {
        if (is_opaque(*cell) || osdf_glyph_is_blank(&encoder->font->slots[0][cell->code].glyph))
            continue;
        is_additive = true;
        is_lost |= !(cell->color & PIN_RGB) && !cell->background;
    }
    if (is_lost)
        osdf_encode_error(encoder, line->at,
                          "on a line with backgrounds, black text with none cannot show; give it a "
                          "background or a line of its own");
    else if (is_additive)
        osdf_warn(osdf_at_rule(line->at, "additive", -1),
                  "on a line with backgrounds, text with none adds to the video and looks pale; "
                  "give it a background or a line of its own");
}

static struct coloring coloring_of(struct osdf_encoder *encoder, const struct osdf_line *line,
                                   osdf_pins common)
{
    bool is_solid =
        line->mode == &MODES[CCD_MODE] && (encoder->snapshot->bytes[DM] & DM_SOLID_SPACE);
    struct coloring coloring = {false, is_solid, is_solid};
    bool has_other_color = false;
    for (const struct osdf_content *cell = line->cells; cell < line->cells + COLUMNS; cell++) {
        coloring.is_switched |= cell->background && (cell->background & PIN_RGB) != common;
        coloring.has_blank_output |= is_opaque(*cell) || coloring.is_switched;
        has_other_color |= cell->color && (cell->color & PIN_RGB) != common;
    }
    if (coloring.is_switched && has_other_color)
        osdf_encode_error(encoder, line->at,
                          "on the %s the screen's \"background\" (%s) is either the background of "
                          "a whole line or the colour of all its text; use it as one of them",
                          encoder->font->part->name, osdf_pins_name(common | PIN_OUT1).text);
    else if (coloring.has_blank_output && !is_solid)
        check_unboxed_text(encoder, line);
    return coloring;
}

static void encode_cell(struct osdf_encoder *encoder, int block, int column,
                        struct coloring coloring)
{
    struct osdf_content content = osdf_content_at(encoder, block, column);
    bool out1 = coloring.has_blank_output ? is_opaque(content) : content.color != 0;
    out1 |= coloring.is_solid && content.color == PIN_OUT1;
    osdf_poke(encoder, code_address(block, column), (unsigned)content.code);
    osdf_poke(encoder, code_address(block, column) + ATTRIBUTE_OFFSET,
              osdf_rgb_bits(coloring.is_switched ? content.background : content.color) |
                  osdf_bits_if(out1, AT_OUT1) |
                  osdf_attribute_byte(&ATTRIBUTES, content.attributes) |
                  osdf_bits_if(content.attributes & OSDF_HALFTONE, AT_OUT2));
}

static struct coloring encode_line(struct osdf_encoder *encoder, int index, osdf_pins common)
{
    const struct osdf_line *line = &encoder->lines[index];
    struct coloring coloring = coloring_of(encoder, line, common);
    unsigned bit = 1U << index;
    if (line->priority && index >= PRIORITY_BLOCKS)
        osdf_encode_error(encoder, line->at,
                          "only blocks 1 and 2 can have priority; give it to at most two lines, "
                          "and list those first");
    osdf_set_bits(encoder, CC, CC_BLOCK1 * bit);
    osdf_set_bits(encoder, DM, osdf_bits_if(line->mode == &MODES[CCD_MODE], DM_CCD_BLOCK1 * bit));
    osdf_set_bits(encoder, PD,
                  osdf_bits_if(line->priority, (PD_BLOCK1 | PD_NO_INTERRUPT_BLOCK1) * bit));
    osdf_poke(encoder, VP + index, (unsigned)line->y);
    osdf_set_bits(encoder, VP5, osdf_bits_if(line->y & HIGH_BIT, VP5_BLOCK1 * bit));
    osdf_set_bits(encoder, CS + index / 2, line->size->bits << index % 2 * CS_BITS_PER_BLOCK);
    osdf_set_bits(encoder, BG, osdf_bits_if(coloring.is_switched, BG_SWITCH_BLOCK1 * bit));
    osdf_set_bits(encoder, OUTC, osdf_bits_if(coloring.has_blank_output, OUTC_BLANK_BLOCK1 * bit));
    /* Else flashing text with no box would turn black rather than vanish. */
    for (int i = 0; i < COLUMNS && !coloring.has_blank_output; i++)
        osdf_set_bits(encoder, OUTC,
                      osdf_bits_if(line->cells[i].attributes & OSDF_FLASH, OUTC_FLASH_OUT1));
    return coloring;
}

static void encode(struct osdf_encoder *encoder)
{
    struct osdf_options *top = &encoder->top;
    osdf_pins raster = osdf_option_raster(encoder, &osdf_rgb_colors);
    osdf_pins common = osdf_option_color(encoder, top, "background", &osdf_rgb_colors, 0) & PIN_RGB;
    /* With no mask, the datasheet asks for a position past the last line. */
    unsigned mask =
        (unsigned)osdf_option_int(top, "mask_from", 1, 2 * HIGH_BIT - 1, 2 * HIGH_BIT - 1);
    osdf_poke(encoder, MM1, mask);
    osdf_poke(encoder, VP5, osdf_bits_if(mask & HIGH_BIT, VP5_MASK_MODE1));
    osdf_poke(encoder, MM2, (unsigned)osdf_option_int(top, "mask_until", 1, UINT8_MAX, 0));
    osdf_poke(encoder, CC,
              CC_ON | CC_OUT2_PIN | osdf_bits_if(osdf_option(top, "mask_until"), CC_MASK_MODE2));
    osdf_poke(encoder, DM, osdf_switch_bits(encoder, "solid_space", DM_SOLID_SPACE));
    osdf_poke(encoder, HP, (unsigned)encoder->x);
    osdf_poke(encoder, BG, osdf_rgb_bits(common));
    osdf_poke(encoder, OP,
              osdf_rgb_bits(raster) << OP_RASTER_SHIFT |
                  osdf_bits_if(raster & PIN_OUT1, OP_RASTER_OUT1) |
                  osdf_bits_if(raster & PIN_OUT2, OP_RASTER_OUT2));
    for (int block = 0; block < BLOCKS; block++) {
        struct coloring coloring = {0};
        if (block < encoder->line_count)
            coloring = encode_line(encoder, block, common);
        for (int column = 0; column < COLUMNS; column++)
            encode_cell(encoder, block, column, coloring);
    }
}

static const struct osdf_pin PINS[] = {MITSUBISHI_PINS, {0}};

const struct osdf_display osdf_m37267_display = {
    .blocks = BLOCKS,
    .columns = COLUMNS,
    .blank_code = TRANSPARENT_SPACE,
    .code_address = code_address,
    .osc1_mhz = 13,
    .pins = PINS,
    .modes = MODES,
    .sizes = SIZES,
    .decode = decode,
    .x_register = HP,
    .highest_x = HP_MASK,
    .lowest_y = LOWEST_LINE,
    .highest_y = 2 * HIGH_BIT - 1,
    .y_step = 2,
    .screen_keys = "raster background solid_space mask_from mask_until",
    .line_keys = "priority",
    .encode = encode,
};
