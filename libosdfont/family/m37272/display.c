/* The M37272's display: section 8.11 of its datasheet.
 * Modelled: CC and OSD modes, 8 sizes, a clock for each mode, border, background, italic,
 * underline, flash, solid space, window, raster colour, OUT1 and OUT2. Not modelled: pin polarity,
 * which field shows which dot line (PC5), interrupts. */
#include "family/m37272/registers.h"

#include "family/mitsubishi/display.h"

/* Fig. 8.11.9, note 3; the notes of the VP and WN registers. */
enum { TDEF = 62, LOWEST_LINE = 1, HIGH_BIT = 0x100 };

static const struct osdf_size SIZES[] = {SIZES_AT_2(0), SIZES_AT_3(4), {0}};

enum { OSD_MODE, CC_MODE };
static const struct osdf_mode MODES[] = {
    {OSD_MODE_LAYOUT, .colors = &osdf_rgb_colors, .backgrounds = &osdf_rgb_colors, .sizes = ~0U},
    {CC_MODE_LAYOUT, .colors = &osdf_rgb_colors, .backgrounds = &osdf_only_black, .sizes = 1},
    {0},
};

static const struct osdf_attribute_bits ATTRIBUTES = {RA_FLASH, RA_UNDERLINE, RA_ITALIC};

static int code_address(int block, int column)
{
    return RAM + block * BLOCK_STRIDE + column;
}

static void decode_cell(struct osdf_decoder *decoder, struct osdf_block *block, int address)
{
    unsigned byte = decoder->memory[address + COLOR_OFFSET];
    struct osdf_content content = {.code = decoder->memory[address],
                                   .extra_code = OSDF_NO_CODE,
                                   .color = osdf_rgbi_pins(byte & 7) | PIN_OUT1,
                                   .attributes = osdf_bits_if(byte & RA_OUT, OSDF_HALFTONE)};
    if (block->mode == &MODES[CC_MODE])
        content.attributes |= osdf_attributes_in(&ATTRIBUTES, byte);
    else
        content.background = osdf_rgbi_pins(byte >> RA_BACKGROUND_SHIFT & 7);
    osdf_add_cell(decoder, block, content, address);
}

static void decode_block(struct osdf_decoder *decoder, int index)
{
    const uint8_t *memory = decoder->memory;
    unsigned control = memory[BC + index], size_bits = (control & BC_SIZE) >> BC_SIZE_SHIFT;
    bool is_cc = (control & BC_MODE) == BC_MODE_CC;
    if (is_cc && size_bits)
        osdf_forbid(
            decoder, "size", BC + index,
            "block %d is in CC mode, which has only 1Tc x 1/2H at pre-divide 2 and is drawn "
            "so; clear bits 2-4",
            index + 1);
    const struct osdf_size *size = &SIZES[is_cc ? 0 : size_bits];
    int position = memory[HP] & HP_MASK;
    struct osdf_block *block = osdf_add_block(
        decoder, index, &MODES[is_cc], size, TDEF + TOSC_PER_STEP * position + size->tc,
        memory[VP + index] | (control & BC_VP8 ? HIGH_BIT : 0));
    block->position_x = position;
    block->clock = memory[OC] & (is_cc ? OC_CC_OSC1 : OC_OSD_OSC1) ? OSDF_OSC1 : OSDF_SLICER;
    osdf_check_line(decoder, block, LOWEST_LINE, VP + index);
    if ((control & BC_MODE) == BC_MODE_BORDERED)
        osdf_set_border(block, size->tc, PIN_OUT1);
    for (int column = 0; column < COLUMNS; column++)
        decode_cell(decoder, block, code_address(index, column));

    bool solid_space = is_cc && (memory[OC] & OC_SOLID_SPACE);
    if (is_cc) {
        block->windowed = PIN_ALL;
        osdf_slant_captions(decoder, block, BC + index);
    }
    if (solid_space)
        osdf_add_end_cells(block);
    osdf_apply_out_table(block, control & BC_OUT2, solid_space);
}

static void decode_window(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    int top = memory[WN] | (memory[BC] & BC_WN8 ? HIGH_BIT : 0);
    int bottom = memory[WN + 1] | (memory[BC + 1] & BC_WN8 ? HIGH_BIT : 0);
    osdf_check_bounds(decoder, true, top, bottom, LOWEST_LINE, WN);
    decoder->scene->window.top = 2 * top;
    decoder->scene->window.bottom = 2 * bottom;
}

static void check_registers(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    osdf_check_fixed(decoder, "PF", PF, PF_FIXED);
    osdf_check_fixed(decoder, "OC", OC, OC_FIXED | OC_OSCILLATOR_FORBIDDEN);
    osdf_check_fixed(decoder, "PC", PC, PC_FIXED);
    osdf_check_fixed(decoder, "RC", RC, RC_FIXED);
    osdf_check_main_pins(decoder, PF);
    osdf_check_pin(decoder, (struct osdf_pin){"OUT2", PIN_OUT2}, PF, PF_OUT2);
    bool is_port = memory[RC] & RC_OSC1_IS_PORT;
    osdf_check_oscillator(decoder, !is_port && (memory[OC] & OC_OSCILLATOR_LC), is_port ? RC : OC);
}

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    osdf_assume_if(decoder, osdf_cell_pins(block, cell) & (PIN_OUT1 | PIN_OUT2), "out-table");
}

static void decode(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    osdf_set_flash(decoder, FLASH_ON_FIELDS, FLASH_FIELDS);
    scene->display_is_off = !(memory[OC] & OC_ON);
    scene->clock = memory[OC] & OC_OSD_OSC1 ? OSDF_OSC1 : OSDF_SLICER;
    scene->raster =
        (osdf_pins)(osdf_rgbi_pins(memory[RC] & 7) | osdf_bits_if(memory[RC] & RC_OUT1, PIN_OUT1) |
                    osdf_bits_if(memory[RC] & RC_OUT2, PIN_OUT2));
    for (int i = 0; i < BLOCKS && !scene->display_is_off; i++)
        if (memory[BC + i] & BC_MODE)
            decode_block(decoder, i);
    osdf_resolve_overlaps(scene);
    if (memory[OC] & OC_WINDOW)
        decode_window(decoder);
    if (decoder->at.report) {
        check_registers(decoder);
        osdf_note_assumptions(decoder, note_cell);
    }
}

static void encode_line(struct osdf_encoder *encoder, int index)
{
    const struct osdf_line *line = &encoder->lines[index];
    unsigned mode = line->border ? BC_MODE_BORDERED : BC_MODE_OSD;
    osdf_set_bits(encoder, BC + index,
                  (line->mode == &MODES[CC_MODE] ? BC_MODE_CC : mode) |
                      line->size->bits << BC_SIZE_SHIFT |
                      osdf_bits_if(osdf_line_needs_out2(encoder, line), BC_OUT2) |
                      osdf_bits_if(line->y & HIGH_BIT, BC_VP8));
    osdf_poke(encoder, VP + index, (unsigned)line->y);
}

static void encode_cell(struct osdf_encoder *encoder, int block, int column)
{
    struct osdf_content content = osdf_content_at(encoder, block, column);
    osdf_poke(encoder, code_address(block, column), (unsigned)content.code);
    osdf_poke(encoder, code_address(block, column) + COLOR_OFFSET,
              osdf_rgb_bits(content.color) | osdf_bits_if(osdf_needs_out_bit(content), RA_OUT) |
                  osdf_rgb_bits(content.background) << RA_BACKGROUND_SHIFT |
                  osdf_attribute_byte(&ATTRIBUTES, content.attributes));
}

static void encode(struct osdf_encoder *encoder)
{
    osdf_pins raster = osdf_option_raster(encoder, &osdf_rgb_colors);
    osdf_poke(encoder, PF, PF_OUT2);
    osdf_poke(encoder, HP, (unsigned)encoder->x);
    osdf_poke(encoder, RC,
              osdf_rgb_bits(raster) | osdf_bits_if(raster & PIN_OUT1, RC_OUT1) |
                  osdf_bits_if(raster & PIN_OUT2, RC_OUT2));
    osdf_poke(
        encoder, OC,
        OC_ON | osdf_switch_bits(encoder, "solid_space", OC_SOLID_SPACE) |
            osdf_bits_if(osdf_option_osc1(encoder), OC_CC_OSC1 | OC_OSD_OSC1 | OC_OSCILLATOR_LC));
    int bounds[2];
    if (osdf_option_window(encoder, LOWEST_LINE, &bounds[0], &bounds[1])) {
        osdf_set_bits(encoder, OC, OC_WINDOW);
        for (int i = 0; i < 2; i++) {
            osdf_poke(encoder, WN + i, (unsigned)bounds[i]);
            osdf_set_bits(encoder, BC + i, osdf_bits_if(bounds[i] & HIGH_BIT, BC_WN8));
        }
    }
    for (int i = 0; i < encoder->line_count; i++)
        encode_line(encoder, i);
    for (int i = 0; i < BLOCKS * COLUMNS; i++)
        encode_cell(encoder, i / COLUMNS, i % COLUMNS);
}

static const struct osdf_pin PINS[] = {MITSUBISHI_PINS, {0}};

const struct osdf_display osdf_m37272_display = {
    .blocks = BLOCKS,
    .columns = COLUMNS,
    .blank_code = TRANSPARENT_SPACE,
    .code_address = code_address,
    .osc1_mhz = 27,
    .pins = PINS,
    .modes = MODES,
    .sizes = SIZES,
    .decode = decode,
    .x_register = HP,
    .highest_x = HP_MASK,
    .lowest_y = LOWEST_LINE,
    .highest_y = 2 * HIGH_BIT - 1,
    .y_step = 2,
    .screen_keys = "raster clock solid_space window",
    .line_keys = "border",
    .encode = encode,
};
