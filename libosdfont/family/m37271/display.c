/* The M37271's display: "OSD functions" (1) to (16) of its datasheet.
 * Modelled: CC, OSD and EXOSD modes, 14 sizes, a clock for each mode, extra fonts, I1 and I2, full
 * and shadow borders and their colour, two layers, italic, underline, flash, solid space, window,
 * bi-scan, raster colour, OUT1 and OUT2.
 * Not modelled: pin polarity, which field shows which dot line (PC6), interrupts. */
#include "family/m37271/registers.h"

#include "family/mitsubishi/sixteen_blocks.h"

/* Tables 16 and 17, as bits of R, G, B, I1 and I2. */
static osdf_pins exosd_pins(unsigned bits)
{
    static const uint8_t RGBI[] = {0, 1, 2, 3 | COLOR_I1, 3 | COLOR_I2, 7 | COLOR_I1, 6, 7};
    return osdf_rgbi_pins(RGBI[bits]);
}

static const struct osdf_colors OSD_COLORS = {osdf_rgbi_pins, 16,
                                              OSDF_RGB_NAMES ", each also with +i1"};
static const struct osdf_colors SCREEN_COLORS = {osdf_rgbi_pins, 32,
                                                 OSDF_RGB_NAMES ", each also with +i1 and +i2"};
static const struct osdf_colors EXOSD_COLORS = {
    exosd_pins, 8, "black, red, green, yellow+i1, yellow+i2, white+i1, cyan and white"};

/* In the order of the mode bits. Table 10 gives the sizes. */
enum { OSD_MODE, CC_MODE, EXOSD_MODE };
static const struct osdf_mode MODES[] = {
    {OSD_MODE_LAYOUT, .colors = &OSD_COLORS, .backgrounds = &OSD_COLORS, .sizes = ~0U},
    {CC_MODE_LAYOUT, .colors = &osdf_rgb_colors, .backgrounds = &osdf_rgb_colors, .sizes = 0x11},
    {.name = "exosd",
     .rows = 26,
     .font_top = 2,
     .attributes = OSDF_HALFTONE,
     .has_border = true,
     .has_extra_font = true,
     .colors = &EXOSD_COLORS,
     .backgrounds = &EXOSD_COLORS,
     .sizes = 0x333},
    {0},
};

static const struct osdf_attribute_bits ATTRIBUTES = {RC1_FLASH, RC1_UNDERLINE, RC1_ITALIC};

enum { EXTRA_BANK = 1, COLUMNS_AT_1_5_TC = 26 };

static int color2_address(int block, int column)
{
    return osdf_sixteen_block_code_address(block, 0) +
           (column < COLOR2_SPLIT ? COLOR2_OFFSET + column
                                  : COLOR2_LATER_OFFSET + column - COLOR2_SPLIT);
}

static void decode_cell(struct osdf_decoder *decoder, struct osdf_block *block, int column)
{
    const uint8_t *memory = decoder->memory;
    const struct osdf_mode *mode = block->mode;
    int address = osdf_sixteen_block_code_address(block->number - 1, column);
    unsigned first = memory[address + COLOR1_OFFSET];
    unsigned second = memory[color2_address(block->number - 1, column)];
    unsigned color = (first >> RC1_COLOR_SHIFT & 7) | osdf_bits_if(first & RC1_I1, COLOR_I1);
    struct osdf_content content = {
        .code = memory[address] | (first & RC1_CODE8 ? 0x100 : 0),
        .extra_code = OSDF_NO_CODE,
        .color = mode->colors->pins(color % mode->colors->count) | PIN_OUT1,
        .background = mode->backgrounds->pins(second % mode->backgrounds->count),
        .attributes = (osdf_attributes_in(&ATTRIBUTES, first) & mode->attributes) |
                      osdf_bits_if(first & RC1_OUT, OSDF_HALFTONE)};
    if (!mode->has_extra_font) {
        osdf_add_cell(decoder, block, content, address);
        return;
    }
    int code = content.code;
    content.extra_code = (int)(first >> RC1_EXTRA_SHIFT | (second & RC2_EXTRA3) |
                               osdf_bits_if(code == EXTRA4_CODE, EXTRA4));
    if (code == EXTRA4_CODE)
        content.code = OSDF_NO_CODE;
    struct osdf_cell *cell = osdf_add_cell(decoder, block, content, address);
    cell->content.code = code;
    cell->underlay = &decoder->font->slots[EXTRA_BANK][content.extra_code].glyph;
}

/* Table 11 */
static const struct osdf_size *size_of(const uint8_t *memory, unsigned control)
{
    unsigned bits = (control & BC_SIZE) >> BC_SIZE_SHIFT;
    if ((control & BC_OVERLAY) == BC_OVERLAY) {
        unsigned at_2 = control & BC_LARGE ? SIZE_BITS_1_5_TC : SIZE_BITS_AT_2;
        bits = (bits & 1) | osdf_bits_if(memory[CS] & CS_LAYER2_DIVIDE_2, at_2);
    }
    return &osdf_sixteen_block_sizes[bits];
}

static void decode_captions(struct osdf_decoder *decoder, struct osdf_block *block,
                            bool solid_space)
{
    block->windowed = PIN_ALL;
    osdf_slant_captions(decoder, block, BC + block->number - 1);
    osdf_flash_spills(decoder, block);
    for (struct osdf_cell *cell = block->cells; cell < block->cells + block->cell_count; cell++) {
        if (!osdf_background_is_flashed(decoder, cell))
            continue;
        cell->paper = 0;
        if (!solid_space)
            cell->area &= PIN_OUT2;
    }
    if (solid_space && block->cells[block->cell_count - 1].content.code != TRANSPARENT_SPACE)
        osdf_forbid(decoder, "solid-space",
                    osdf_sixteen_block_code_address(block->number - 1, COLUMNS - 1),
                    "solid space is on, so the 40th character of block %d must be 009; change it",
                    block->number);
}

static void decode_block(struct osdf_decoder *decoder, int index)
{
    static const uint8_t CLOCK_BITS[] = {CS_OSD_OSC1, CS_CC_OSC1, CS_EXOSD_OSC1};
    const uint8_t *memory = decoder->memory;
    unsigned control = memory[BC + index], mode = (control & BC_MODE) - 1;
    const struct osdf_size *size = size_of(memory, control);
    struct osdf_block *block = osdf_start_block(decoder, index, &MODES[mode], size, size->tc,
                                                osdf_rgbi_pins(memory[FC]) | PIN_OUT1);
    block->layer = (control & BC_OVERLAY) == BC_OVERLAY ? 2 : 1;
    block->clock = memory[CS] & CLOCK_BITS[mode] ? OSDF_OSC1 : OSDF_SLICER;
    int columns = size->skips_columns ? COLUMNS_AT_1_5_TC : COLUMNS;
    for (int i = 0; i < columns; i++)
        decode_cell(decoder, block, size->skips_columns ? i + i / 2 : i);

    bool solid_space = mode == CC_MODE && (memory[OC] & OC_SOLID_SPACE);
    osdf_apply_out_table(block, control & BC_OUT2, solid_space);
    if (mode == CC_MODE)
        decode_captions(decoder, block, solid_space);
    else if (!size->skips_columns) /* note 4 of "Border" */
        block->shown.right = block->x + COLUMNS * osdf_cell_width(block);
    if (mode == EXOSD_MODE)
        block->underlay = osdf_rgbi_pins(memory[EC]) | PIN_OUT1;
}

/* Table 12, whose pre-divide ratio is that of "all blocks", and not only of those that overlap. */
static void check_pair(struct osdf_decoder *decoder, const struct osdf_block *lower,
                       const struct osdf_block *upper)
{
    bool is_caption = lower->mode == &MODES[CC_MODE], overlaps = osdf_blocks_overlap(lower, upper);
    int address = BC + upper->number - 1;
    if (!is_caption && overlaps)
        osdf_forbid(decoder, "layer-pair", address,
                    "block %d on layer 2 overlaps block %d, which is not in CC mode; move one",
                    upper->number, lower->number);
    if (is_caption && !overlaps && lower->size->tc != upper->size->tc)
        osdf_forbid(decoder, "layer-pair", address,
                    "block %d on layer 2 differs in pre-divide ratio from the captions of block "
                    "%d; give them the same",
                    upper->number, lower->number);
}

static void check_layers(struct osdf_decoder *decoder, const struct osdf_block *block)
{
    const struct osdf_scene *scene = decoder->scene;
    int address = BC + block->number - 1;
    if (osdf_is_hidden(block))
        return;
    if (block->mode->has_extra_font && scene->mixing != OSDF_MIX_OR)
        osdf_forbid(decoder, "mixing", OC,
                    "block %d shows extra fonts, so layer mixing must be OR; clear bits 6 and 7",
                    block->number);
    if (block->layer != 2)
        return;
    if (block->mode != &MODES[OSD_MODE])
        osdf_forbid(decoder, "layer-pair", address,
                    "block %d is on layer 2, which has only OSD mode; change its mode or layer",
                    block->number);
    for (const struct osdf_block *lower = scene->blocks; lower < scene->blocks + scene->block_count;
         lower++)
        if (lower->layer == 1 && !osdf_is_hidden(lower))
            check_pair(decoder, lower, block);
}

static void check_registers(struct osdf_decoder *decoder)
{
    osdf_check_fixed(decoder, "PF", PF, PF_FIXED);
    osdf_check_fixed(decoder, "CS", CS, CS_FIXED | CS_OSD_FORBIDDEN);
    osdf_check_main_pins(decoder, PF);
    osdf_check_pin(decoder, (struct osdf_pin){"OUT2", PIN_OUT2}, PF, PF_OUT2);
    osdf_check_pin(decoder, (struct osdf_pin){"I1", PIN_I1}, PF, PF_I1);
    osdf_check_pin(decoder, (struct osdf_pin){"I2", PIN_I2}, PF, PF_I2);
    osdf_check_oscillator(decoder, decoder->memory[CS] & CS_OSCILLATOR_LC, CS);
    osdf_check_overlaps(decoder);
    for (int i = 0; i < decoder->scene->block_count; i++)
        check_layers(decoder, &decoder->scene->blocks[i]);
}

static bool meets_other_layer(const struct osdf_scene *scene, const struct osdf_block *block)
{
    for (const struct osdf_block *other = scene->blocks; other < scene->blocks + scene->block_count;
         other++)
        if (other->layer != block->layer && osdf_blocks_overlap(other, block) &&
            osdf_block_pins(other))
            return true;
    return false;
}

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    const struct osdf_scene *scene = decoder->scene;
    bool flashes_background =
        (cell->content.attributes & OSDF_FLASH) && (decoder->memory[OC] & OC_FLASH_BACKGROUND);
    osdf_assume_if(decoder, block->mode != &MODES[CC_MODE], "out-table");
    osdf_assume_if(decoder,
                   cell->bordered && cell->underlay && !osdf_glyph_is_blank(cell->underlay),
                   "extra-font");
    osdf_assume_if(decoder, flashes_background && cell->area, "flash");
    osdf_assume_if(decoder, scene->mixing != OSDF_MIX_OR && meets_other_layer(scene, block),
                   "mixing");
}

static void decode(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    osdf_decode_control(decoder);
    scene->clock = memory[CS] & CS_OSD_OSC1 ? OSDF_OSC1 : OSDF_SLICER;
    scene->raster = osdf_rgbi_pins(memory[RC]);
    scene->everywhere = (osdf_pins)(osdf_bits_if(memory[RC] & RC_OUT1, PIN_OUT1) |
                                    osdf_bits_if(memory[RC] & RC_OUT2, PIN_OUT2));
    for (int i = 0; i < BLOCKS && !scene->display_is_off; i++)
        if (memory[BC + i] & BC_MODE)
            decode_block(decoder, i);
    osdf_resolve_overlaps(scene);
    if (memory[OC] & OC_WINDOW)
        osdf_decode_top_and_bottom(decoder, &scene->window);
    if (decoder->at.report) {
        check_registers(decoder);
        osdf_note_assumptions(decoder, note_cell);
        osdf_assume_if(decoder, osdf_pins_in_use(scene) & (PIN_I1 | PIN_I2), "intensity");
    }
}

static unsigned layer2_size_bits(struct osdf_encoder *encoder, const struct osdf_line *line)
{
    const struct osdf_size *size = line->size;
    if (size->tc == 3 || size->height > 2)
        osdf_encode_error(encoder, line->at,
                          "layer 2 has no dots of %s; it has 1x1, 1x2, 2x1, 2x2, 3x1-layer2 and "
                          "3x2-layer2",
                          size->name);
    for (const struct osdf_line *other = encoder->lines; other < line; other++)
        if (other->layer == 2 && other->size->tc != size->tc && !encoder->top.failed)
            osdf_encode_error(encoder, line->at,
                              "on layer 2 either all dots or none are 1 Tosc wide; change a size");
    osdf_set_bits(encoder, CS, osdf_bits_if(size->tc == 2, CS_LAYER2_DIVIDE_2));
    return BC_OVERLAY | osdf_bits_if(size->skips_columns, BC_LARGE) |
           osdf_bits_if(size->height == 2, BC_ONE_LINE);
}

static void encode_line(struct osdf_encoder *encoder, int index)
{
    const struct osdf_line *line = &encoder->lines[index];
    unsigned size =
        line->layer == 2 ? layer2_size_bits(encoder, line) : line->size->bits << BC_SIZE_SHIFT;
    osdf_poke(encoder, BC + index,
              (unsigned)(line->mode - MODES + 1) | size | osdf_bits_if(line->border, BC_BORDER) |
                  osdf_bits_if(osdf_line_needs_out2(encoder, line), BC_OUT2));
}

static void encode_cell(struct osdf_encoder *encoder, int block, int column)
{
    const struct osdf_mode *mode = block < encoder->line_count ? encoder->lines[block].mode : MODES;
    struct osdf_content content = osdf_content_at(encoder, block, column);
    unsigned extra = (unsigned)OSDF_MAX(content.extra_code, 0);
    unsigned code = extra & EXTRA4 ? EXTRA4_CODE : (unsigned)content.code;
    unsigned color = osdf_color_bits(mode->colors, content.color);
    if ((extra & EXTRA4) && !encoder->top.failed &&
        !osdf_glyph_is_blank(&encoder->font->slots[0][content.code].glyph))
        osdf_encode_error(encoder, encoder->lines[block].at,
                          "extra code %02X is under a character in column %d; only extra codes "
                          "00-0F can be, and 10-1F go with a space",
                          extra, column);
    int address = osdf_sixteen_block_code_address(block, column);
    osdf_poke(encoder, address, code);
    osdf_poke(encoder, address + COLOR1_OFFSET,
              code >> 8 | (color & 7) << RC1_COLOR_SHIFT | osdf_bits_if(color & COLOR_I1, RC1_I1) |
                  osdf_bits_if(osdf_needs_out_bit(content), RC1_OUT) | extra << RC1_EXTRA_SHIFT |
                  osdf_attribute_byte(&ATTRIBUTES, content.attributes));
    osdf_poke(encoder, color2_address(block, column),
              osdf_color_bits(mode->backgrounds, content.background) | (extra & RC2_EXTRA3));
}

static void encode_color(struct osdf_encoder *encoder, int address, const char *key)
{
    osdf_pins pins = osdf_option_color(encoder, &encoder->top, key, &SCREEN_COLORS, 0);
    osdf_poke(encoder, address, osdf_color_bits(&SCREEN_COLORS, pins));
}

static void encode(struct osdf_encoder *encoder)
{
    osdf_pins raster = osdf_option_raster(encoder, &SCREEN_COLORS);
    osdf_encode_control(encoder);
    osdf_poke(encoder, PF, PF_I1 | PF_I2 | PF_OUT2);
    osdf_poke(encoder, RC,
              osdf_color_bits(&SCREEN_COLORS, raster) | osdf_bits_if(raster & PIN_OUT1, RC_OUT1) |
                  osdf_bits_if(raster & PIN_OUT2, RC_OUT2));
    encode_color(encoder, FC, "border_color");
    encode_color(encoder, EC, "extra_color");
    if (osdf_option_osc1(encoder))
        osdf_poke(encoder, CS, CS_CC_OSC1 | CS_OSD_OSC1 | CS_EXOSD_OSC1 | CS_OSCILLATOR_LC);
    int top, bottom;
    if (osdf_option_window(encoder, LOWEST_LINE, &top, &bottom))
        osdf_encode_top_and_bottom(encoder, top, bottom);
    for (int i = 0; i < encoder->line_count; i++)
        encode_line(encoder, i);
    for (int i = 0; i < BLOCKS * COLUMNS; i++)
        encode_cell(encoder, i / COLUMNS, i % COLUMNS);
}

static const struct osdf_pin PINS[] = {MITSUBISHI_PINS, {"I1", PIN_I1}, {"I2", PIN_I2}, {0}};

const struct osdf_display osdf_m37271_display = {
    .blocks = BLOCKS,
    .columns = COLUMNS,
    .blank_code = TRANSPARENT_SPACE,
    .code_address = osdf_sixteen_block_code_address,
    .osc1_mhz = 27,
    .pins = PINS,
    .modes = MODES,
    .sizes = osdf_sixteen_block_sizes,
    .decode = decode,
    .x_register = HP,
    .highest_x = UINT8_MAX,
    .lowest_y = LOWEST_LINE,
    .highest_y = HIGHEST_LINE,
    .y_step = 2,
    .screen_keys = "raster clock solid_space window mixing bi_scan shadow flash_background "
                   "border_color extra_color",
    .line_keys = "border layer",
    .encode = encode,
};
