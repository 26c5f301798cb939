/* The M37280's display: section 12.11 of its datasheet. m37280_encode.c has the way back.
 * Modelled: CC, OSD and CDOSD modes, 14 sizes, 16 palettes of 64 colours, two layers and the
 * sprite, full and shadow borders, italic, underline, flash, solid space, windows and blanks,
 * bi-scan, raster colour, OUT1 and OUT2. Not modelled: pin polarity, which field shows which dot
 * line (PC6), interrupts, that blank output stops in the blanking intervals. */
#include "family/m37280/display.h"

static osdf_pins level_pins(unsigned bits)
{
    return (osdf_pins)bits;
}

const struct osdf_colors osdf_m37280_colors = {
    level_pins, OSDF_LEVEL_COLORS, OSDF_RGB_NAMES ", and #RRGGBB with each of 00, 55, AA or FF"};

/* Table 12.11.1 gives the sizes. A CDOSD cell's "background" colours its dots of value 0. */
static const struct osdf_mode MODES[] = {
    {OSD_MODE_LAYOUT, .colors = &osdf_m37280_colors, .backgrounds = &osdf_m37280_colors,
     .sizes = ~0U},
    {CC_MODE_LAYOUT, .colors = &osdf_m37280_colors, .backgrounds = &osdf_m37280_colors,
     .sizes = 0x33},
    {.name = "cdosd",
     .bank = COLOR_BANK,
     .rows = 26,
     .attributes = OSDF_HALFTONE,
     .backgrounds = &osdf_m37280_colors,
     .sizes = ~0U},
    {0},
};

static const struct osdf_mode SPRITE_MODE = {
    .name = "sprite", .bank = COLOR_BANK, .rows = SPRITE_ROWS};

/* Fig. 12.11.49 [A:sprite-size] */
const struct osdf_size osdf_m37280_sprite_sizes[] = {
    {"1x1", NULL, 1, 1, 1, false, 0},
    {"2x1", "small", 2, 1, 2, false, 1},
    {"1x2", NULL, 1, 2, 1, false, 2},
    {"2x2", "medium", 2, 2, 2, false, 3},
    {"2x2-undivided", NULL, 2, 2, 1, false, 4},
    {"4x2", NULL, 4, 2, 2, false, 5},
    {"2x4", NULL, 2, 4, 1, false, 6},
    {"4x4", "large", 4, 4, 2, false, 7},
    {0},
};

enum { BLACK = PIN_OUT1 | PIN_COVER, COLUMNS_AT_1_5_TC = 22, CC_BACKGROUNDS = 4 };

/* The note of Fig. 12.11.7: the 2-bit digital output has four levels too. */
static osdf_pins output_of(const uint8_t *memory, unsigned value)
{
    bool has_levels = (memory[OC2] & OC2_ANALOG) || (memory[PF] & PF_RGB2BIT);
    unsigned levels = has_levels ? value & CR_LEVELS : osdf_rgb_levels(osdf_rgb_bits(value));
    return (osdf_pins)(levels | osdf_bits_if(value & CR_OUT1, PIN_OUT1));
}

/* Section 12.11.7, note 2: only palette 0 lets a lower layer through. */
static osdf_pins palette_pins(const uint8_t *memory, unsigned number)
{
    if (number % BLACK_PALETTE == 0)
        return number ? BLACK : 0;
    return output_of(memory, memory[CR + number]) | PIN_COVER;
}

/* The first palette of the half that a bit of OC3 selects. */
static unsigned half_for(const uint8_t *memory, unsigned bit)
{
    return osdf_bits_if(memory[OC3] & bit, BLACK_PALETTE);
}

static void set_dot_palettes(const uint8_t *memory, struct osdf_block *block, unsigned bit)
{
    for (unsigned value = 0; value < OSDF_DOT_VALUES; value++)
        block->palette[value] = palette_pins(memory, half_for(memory, bit) + value);
}

/* Fig. 12.11.23 */
static struct osdf_content content_at(const uint8_t *memory, const struct osdf_mode *mode,
                                      int address)
{
    unsigned first = memory[address + COLOR1_OFFSET], second = memory[address + COLOR2_OFFSET] & 3;
    unsigned color = first >> RC1_PALETTE_SHIFT & 15;
    unsigned background = (first >> RC1_BACKGROUND_SHIFT & 3) | second << 2;
    struct osdf_content content = {.bank = mode->bank,
                                   .code = memory[address] | (first & RC1_CODE8 ? 0x100 : 0),
                                   .extra_code = OSDF_NO_CODE,
                                   .attributes =
                                       (osdf_attributes_in(&ATTRIBUTES, first) & mode->attributes) |
                                       osdf_bits_if(first & RC1_OUT2, OSDF_HALFTONE)};
    if (mode == &MODES[CC_MODE]) {
        color = half_for(memory, OC3_CC_HIGH) + (color & 7);
        background = CC_BACKGROUNDS * ((unsigned)(memory[OC3] & OC3_CC_BACKGROUND) >> 1) + second;
    } else if (mode == &MODES[CDOSD_MODE]) {
        content.code &= CD_CODE_MASK;
        color = 0;
        background = first >> RC1_DOT_PALETTE_SHIFT & 15;
    }
    content.color = palette_pins(memory, color);
    content.background = palette_pins(memory, background);
    return content;
}

/* Table 12.11.7, and "Flash" in section 12.11.10. */
static void decode_caption_cell(struct osdf_decoder *decoder, struct osdf_block *block, int index)
{
    struct osdf_cell *cell = &block->cells[index];
    bool solid_space = decoder->memory[OC] & OC_SOLID_SPACE;
    bool is_solid = solid_space && osdf_is_solid(block, index, TRANSPARENT_SPACE);
    if (solid_space && (decoder->memory[OC2] & OC2_SOLID_OUT2)) {
        cell->area |= is_solid ? PIN_OUT2 : 0;
    } else if (is_solid) {
        cell->paper = BLACK;
        cell->area |= PIN_OUT1;
    } else if (solid_space) {
        cell->paper &= (osdf_pins)~PIN_OUT1;
        cell->ink &= (osdf_pins)~PIN_OUT1;
    }
    if (!osdf_background_is_flashed(decoder, cell))
        return;
    /* In a solid space only R, G and B flash, so the dots and the background keep their OUT1. */
    cell->paper &= is_solid ? BLACK : 0;
    if (is_solid && !(cell->area & PIN_OUT1))
        cell->flashed_ink = cell->ink & BLACK;
}

static void decode_captions(struct osdf_decoder *decoder, struct osdf_block *block)
{
    osdf_slant_captions(decoder, block, BC + block->number - 1);
    osdf_flash_spills(decoder, block);
    if (decoder->memory[OC] & OC_SOLID_SPACE)
        osdf_add_end_cells(block);
    else /* note 7 of "Italic" */
        block->cells[block->cell_count - 1].shows_spill = false;
    for (int i = 0; i < block->cell_count; i++)
        decode_caption_cell(decoder, block, i);
}

static void decode_cells(struct osdf_decoder *decoder, struct osdf_block *block)
{
    bool skips = block->size->skips_columns;
    for (int i = 0; i < (skips ? COLUMNS_AT_1_5_TC : COLUMNS); i++) {
        int address = osdf_sixteen_block_code_address(block->number - 1, skips ? i + i / 2 : i);
        struct osdf_content content = content_at(decoder->memory, block->mode, address);
        /* Section 12.11.6: of the 22nd, only the left third of the background shows. */
        if (skips && i == COLUMNS_AT_1_5_TC - 1) {
            content.code = OSDF_NO_CODE;
            block->shown.right = block->x + i * osdf_cell_width(block) + osdf_cell_width(block) / 3;
        }
        osdf_add_cell(decoder, block, content, address);
    }
}

static void decode_block(struct osdf_decoder *decoder, int index)
{
    const uint8_t *memory = decoder->memory;
    unsigned control = memory[BC + index], mode = (control & BC_MODE) - 1;
    if ((control & BC_OVERLAY) == BC_OVERLAY)
        control &= ~(unsigned)BC_LARGE;
    const struct osdf_size *size = &osdf_sixteen_block_sizes[(control & BC_SIZE) >> BC_SIZE_SHIFT];
    /* At 1.5Tc the gap and the border are 1.5Tc too: Figs. 12.11.13 and 12.11.33. */
    struct osdf_block *block = osdf_start_block(
        decoder, index, &MODES[mode], size, size->skips_columns ? size->width : size->tc, BLACK);
    block->layer = memory[OC2] & LAYER2_BITS[mode] ? 2 : 1;
    block->clock = decoder->scene->clock;
    /* Section 12.11.14, note 6 */
    block->windowed = memory[OC3] & WINDOW_BITS[mode] ? PIN_ALL | PIN_COVER : PIN_OUT2;
    if (size->skips_columns && block->layer != 2)
        osdf_forbid(decoder, "size", BC + index,
                    "block %d has 1.5Tc dots, which only layer 2 has; change its size or OC2",
                    block->number);
    decode_cells(decoder, block);
    if (mode == CC_MODE)
        decode_captions(decoder, block);
    if (mode == CDOSD_MODE)
        set_dot_palettes(memory, block, OC3_CDOSD_HIGH);
}

static int tosc_in(const uint8_t *memory, int low)
{
    return (memory[low] | memory[low + 1] << 8) & HIGHEST_TOSC;
}

static void decode_sprite(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    int x = tosc_in(memory, HS1), line = tosc_in(memory, VS1) & HIGHEST_LINE;
    if (x < LOWEST_SPRITE_X)
        osdf_forbid(decoder, "position", HS1,
                    "the sprite has horizontal position %d; set it to %d or more", x,
                    LOWEST_SPRITE_X);
    if (!line)
        osdf_forbid(decoder, "position", VS1,
                    "the sprite has vertical position 0; set it to 1 or more");
    for (int plane = 0; plane < OSDF_MAX_PLANES; plane++) {
        const uint8_t *bytes = memory + SPRITE_RAM + plane * SPRITE_STRIDE;
        for (int row = 0; row < SPRITE_ROWS; row++, bytes += 2)
            scene->sprite.rows[plane][row] = (uint16_t)(bytes[0] << 8 | bytes[1]);
    }
    const struct osdf_size *size =
        &osdf_m37280_sprite_sizes[(memory[SC] & SC_SIZE) >> SC_SIZE_SHIFT];
    struct osdf_block *block = osdf_add_block(decoder, BLOCKS, &SPRITE_MODE, size, x, line);
    block->position_x = x;
    block->layer = OSDF_SPRITE_LAYER;
    block->clock = scene->clock;
    set_dot_palettes(memory, block, OC3_SPRITE_HIGH);
    struct osdf_content content = {
        .code = OSDF_NO_CODE, .extra_code = OSDF_NO_CODE, .background = block->palette[0]};
    osdf_add_cell(decoder, block, content, SPRITE_RAM)->glyph = &scene->sprite;
}

static void decode_bounds(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    if (memory[OC] & OC_WINDOW) {
        bool is_window = memory[OC2] & OC2_VERTICAL_WINDOW;
        osdf_decode_top_and_bottom(decoder, is_window ? &scene->window : &scene->unblanked);
        if (!is_window && scene->display_is_off)
            osdf_forbid(decoder, "blank", OC,
                        "vertical blank is on while all blocks are off; set bit 0 or clear bit 5");
    }
    if (memory[OC2] & OC2_HORIZONTAL) {
        struct osdf_box *box =
            memory[OC2] & OC2_HORIZONTAL_WINDOW ? &scene->window : &scene->unblanked;
        box->left = tosc_in(memory, LB1);
        box->right = tosc_in(memory, RB1);
        osdf_check_bounds(decoder, false, box->left, box->right, 1, LB1);
    }
}

static void check_registers(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    osdf_check_overlaps(decoder);
    osdf_check_fixed(decoder, "PF", PF, PF_FIXED);
    osdf_check_fixed(decoder, "CS", CS, CS_FIXED);
    osdf_check_main_pins(decoder, PF);
    if ((memory[PF] & PF_RGB_ARE_PORTS) && (memory[OC2] & OC2_ANALOG))
        osdf_forbid(decoder, "analog-port", OC2,
                    "R, G or B is switched to a port, so the output must be digital; clear bit 2");
    osdf_check_pin(decoder, (struct osdf_pin){"OUT2", PIN_OUT2}, PF, PF_OUT2);
    osdf_check_oscillator(decoder, memory[CS] & CS_OSCILLATOR_LC, CS);
}

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    const struct osdf_size *size = block->size;
    if (block->mode == &SPRITE_MODE) {
        osdf_assume_if(decoder, size->width > size->tc, "sprite-size");
        osdf_assume_if(decoder, true, "sprite-position");
        return;
    }
    /* Pre-divide 1 and 2 can be read from the garbled table. */
    osdf_assume_if(decoder, size->tc == 3 || size->skips_columns, "size-bits");
    osdf_assume_if(decoder, block->mode == &MODES[CDOSD_MODE] && osdf_cell_has_ink(cell),
                   "plane-order");
    osdf_assume_if(decoder, block->mode == &MODES[CC_MODE] && cell->content.code == OSDF_NO_CODE,
                   "solid-ends");
    osdf_assume_if(decoder, (cell->area & PIN_OUT2) && !(cell->content.attributes & OSDF_HALFTONE),
                   "solid-out2");
}

static void decode(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    osdf_decode_control(decoder);
    scene->clock = memory[CS] & CS_OSC1 ? OSDF_OSC1 : OSDF_SLICER;
    scene->raster = output_of(memory, memory[RC]) | (memory[RC] & RC_OUT2 ? PIN_OUT2 : 0);
    for (int i = 0; i < BLOCKS && !scene->display_is_off; i++)
        if (memory[BC + i] & BC_MODE)
            decode_block(decoder, i);
    osdf_resolve_overlaps(scene);
    if (memory[SC] & SC_ON)
        decode_sprite(decoder);
    decode_bounds(decoder);
    if (decoder->at.report) {
        check_registers(decoder);
        osdf_note_assumptions(decoder, note_cell);
    }
}

/* R0 to B1 are the bits of the 2-bit digital output. */
static const struct osdf_pin PINS[] = {MITSUBISHI_PINS, {"R0", 0x01}, {"R1", 0x02}, {"G0", 0x04},
                                       {"G1", 0x08},    {"B0", 0x10}, {"B1", 0x20}, {0}};

const struct osdf_display osdf_m37280_display = {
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
    .screen_keys = "raster clock solid_space window blank mixing bi_scan shadow flash_background "
                   "palette sprite",
    .line_keys = "border layer",
    .encode = osdf_m37280_encode,
};
