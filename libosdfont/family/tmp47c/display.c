/* The TMP47C1237's display: section 3.2 of its datasheet. port_log.c replays writes to its ports.
 * Modelled: both glyph sizes on one line, 3 sizes, a position for each line, double scan,
 * smoothing, fringing, background, codes 7E and 7F, blinking, Y and BL. Not modelled: pin polarity,
 * the line counter and its interrupt, the dots that a lost figure forbids under fringing. */
#include "family/tmp47c/port_log.h"
#include "family/tmp47c/registers.h"

#include "screen/compile/encoder.h"
#include "screen/decoder.h"

enum { TOSC_PER_STEP = 4, SMALL_BANK = 1 };

/* fc / 2^22 at 4 MHz [A:blink] */
static const double BLINK_SECONDS = 4194304 / 4e6;

static osdf_pins color_pins(unsigned bits)
{
    return (osdf_pins)(osdf_bits_if(bits & AT_R, PIN_R) | osdf_bits_if(bits & AT_G, PIN_G) |
                       osdf_bits_if(bits & AT_B, PIN_B));
}

static const struct osdf_colors COLORS = {color_pins, 8, OSDF_RGB_NAMES};

/* Table 3-5, for the dots of a 14x18 glyph. */
static const struct osdf_size SIZES[] = {
    {"1x2", "small", 1, 2, 1, false, CS_SMALL},
    {"2x4", "medium", 2, 4, 1, false, CS_MIDDLE},
    {"4x8", "large", 4, 8, 1, false, CS_LARGE},
    {0},
};

static const struct osdf_mode MODES[] = {
    {.name = "osd", .rows = 18, .attributes = OSDF_FLASH, .colors = &COLORS, .sizes = ~0U},
    {0},
};

static int code_address(int line, int column)
{
    return (line * LINE_STRIDE + column) * BYTES_PER_CELL;
}

/* Y is the OR of R, G and B. */
static osdf_pins with_y(osdf_pins pins)
{
    return pins & PIN_RGB ? pins | PIN_Y : pins;
}

static void decode_cell(struct osdf_decoder *decoder, struct osdf_block *block, int address)
{
    const uint8_t *memory = decoder->memory;
    int code = memory[address] & CODE_MASK;
    bool is_fixed = code >= BACKGROUND_CODE, has_fringe = memory[COLOR] & COLOR_EFRG;
    struct osdf_content content = {.bank = code > block->bank->last_code ? SMALL_BANK : 0,
                                   .code = is_fixed ? OSDF_NO_CODE : code,
                                   .extra_code = OSDF_NO_CODE,
                                   .color = with_y(color_pins(memory[address + 1])) | PIN_OUT1,
                                   .attributes =
                                       osdf_bits_if(memory[address + 1] & AT_BLF, OSDF_FLASH)};
    if (code != BLANK_CODE && !has_fringe)
        content.background = block->border | PIN_OUT1;
    struct osdf_cell *cell = osdf_add_cell(decoder, block, content, address);
    cell->content.code = code;
    cell->area = code == BLANK_CODE ? 0 : PIN_OUT1;
    cell->doubled = content.bank == SMALL_BANK;
    /* Both need half a dot, which is less than 1 Tosc in a small 14x18 character. */
    bool has_half_dots = cell->doubled || block->dot_width > 1;
    cell->smoothed = has_half_dots && (memory[CS12] & CS12_ESMZ);
    cell->bordered = has_half_dots && has_fringe;
    osdf_assume_if(decoder, is_fixed, "fixed-codes");
}

static void decode_line(struct osdf_decoder *decoder, int index, const struct osdf_size *size)
{
    const uint8_t *memory = decoder->memory;
    int across = memory[HS + 2 * index] & POSITION_MASK,
        down = memory[VS + 2 * index] & POSITION_MASK;
    int cell_width = decoder->font->part->banks[0]->width * size->width;
    struct osdf_block *block =
        osdf_add_block(decoder, index, MODES, size, TOSC_PER_STEP * across + cell_width,
                       down * (memory[MODE] & MODE_WSC ? 4 : 2));
    block->position_x = across;
    block->position_y = down;
    block->clock = OSDF_OSC1;
    block->border = with_y(color_pins(memory[COLOR] >> COLOR_BACKGROUND_SHIFT));
    block->border_is_fringe = memory[COLOR] & COLOR_EFRG;
    if (!across)
        osdf_forbid(decoder, "position", HS + 2 * index,
                    "line %d has horizontal position 0; set it to 1 or more", index + 1);
    for (int column = 0; column < COLUMNS; column++)
        decode_cell(decoder, block, code_address(index, column));
}

/* Section 3.2.3 (1), note 2. Lines that only touch show as they should, so they get just a note. */
static void check_spacing(struct osdf_decoder *decoder, const struct osdf_block *a,
                          const struct osdf_block *b)
{
    int address = VS + 2 * (b->number - 1);
    if (osdf_blocks_overlap(a, b))
        osdf_forbid(decoder, "overlap", address,
                    "lines %d and %d overlap, which upsets the line counter; move one", a->number,
                    b->number);
    else if (osdf_block_bottom(a) == b->y || osdf_block_bottom(b) == a->y)
        osdf_note(osdf_at_rule(decoder->at, "line-gap", address),
                  "lines %d and %d touch, which upsets the line counter; if the firmware reads it "
                  "or uses the OSD interrupt, leave a gap",
                  a->number, b->number);
}

static void check_lines(struct osdf_decoder *decoder)
{
    static const char *const BUFFERS[] = {"B", "G", "R", "Y/BL"};
    const struct osdf_scene *scene = decoder->scene;
    for (int i = 0; i < scene->block_count; i++)
        for (const struct osdf_block *a = scene->blocks, *b = a + i; a < b; a++)
            check_spacing(decoder, a, b);
    for (int i = 0; scene->block_count && i < (int)OSDF_COUNT(BUFFERS); i++)
        if (!(decoder->memory[CS34] >> (4 + i) & 1))
            osdf_forbid(decoder, "pin-is-port", CS34,
                        "the output buffer of %s is off, though the picture shows it; set bit %d",
                        BUFFERS[i], 4 + i);
}

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    const struct osdf_scene *scene = decoder->scene;
    unsigned mode = decoder->memory[MODE];
    bool has_ink = osdf_cell_has_ink(cell);
    osdf_assume_if(decoder, true, "blanking");
    osdf_assume_if(decoder, has_ink && cell->smoothed, "smoothing");
    osdf_assume_if(decoder, has_ink && cell->bordered, "fringe");
    osdf_assume_if(decoder, has_ink && cell->content.attributes && (mode & MODE_BKMF), "blink");
    osdf_assume_if(decoder, mode & MODE_WSC, "double-scan");
    for (const struct osdf_block *other = scene->blocks; other < scene->blocks + scene->block_count;
         other++)
        osdf_assume_if(decoder, other != block && osdf_blocks_overlap(other, block), "overlap");
}

static void decode(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    struct osdf_scene *scene = decoder->scene;
    double period = BLINK_SECONDS / osdf_field_seconds(decoder->setting.standard);
    osdf_set_flash(decoder, period / 2, period);
    if (!(memory[MODE] & MODE_BKMF) || !(memory[MODE] & MODE_SBS))
        decoder->flash_is_on = !(memory[MODE] & MODE_BKMF) || (memory[MODE] & MODE_DSPF);
    scene->display_is_off = !(memory[ENABLE] & 1);
    scene->clock = OSDF_OSC1;
    scene->blanking = memory[COLOR] & COLOR_EFRG ? PIN_Y : PIN_OUT1;
    for (int i = 0; i < LINES && !scene->display_is_off; i++) {
        const struct osdf_size *size =
            osdf_size_for(SIZES, memory[CS12 + i / 2] >> i % 2 * CS_BITS_PER_LINE & CS_SIZE);
        if (size)
            decode_line(decoder, i, size);
    }
    osdf_resolve_overlaps(scene);
    if (decoder->at.report) {
        check_lines(decoder);
        osdf_note_cells(decoder, note_cell);
    }
}

static void encode(struct osdf_encoder *encoder)
{
    osdf_pins background = osdf_option_color(encoder, &encoder->top, "background", &COLORS, 0);
    osdf_poke(encoder, ENABLE, 1);
    osdf_poke(encoder, CS12, osdf_switch_bits(encoder, "smoothing", CS12_ESMZ));
    osdf_poke(encoder, CS34, CS34_BUFFERS);
    osdf_poke(encoder, COLOR,
              osdf_color_bits(&COLORS, background) << COLOR_BACKGROUND_SHIFT |
                  osdf_switch_bits(encoder, "fringe", COLOR_EFRG));
    osdf_poke(encoder, MODE,
              MODE_BKMF | MODE_SBS | osdf_switch_bits(encoder, "double_scan", MODE_WSC));
    for (int i = 0; i < LINES; i++) {
        const struct osdf_line *line = i < encoder->line_count ? &encoder->lines[i] : NULL;
        osdf_poke(encoder, HS + 2 * i, (unsigned)(line ? line->x : encoder->x));
        osdf_poke(encoder, VS + 2 * i, line ? (unsigned)line->y : POSITION_MASK);
        if (line)
            osdf_set_bits(encoder, CS12 + i / 2, line->size->bits << i % 2 * CS_BITS_PER_LINE);
        for (int column = 0; column < COLUMNS; column++) {
            struct osdf_content content = osdf_content_at(encoder, i, column);
            osdf_poke(encoder, code_address(i, column), (unsigned)content.code);
            osdf_poke(encoder, code_address(i, column) + 1,
                      osdf_color_bits(&COLORS, content.color) |
                          osdf_bits_if(content.attributes & OSDF_FLASH, AT_BLF));
        }
    }
}

static const struct osdf_pin PINS[] = {{"R", PIN_R}, {"G", PIN_G},     {"B", PIN_B},
                                       {"Y", PIN_Y}, {"BL", PIN_OUT1}, {0}};

const struct osdf_display osdf_tmp47c_display = {
    .blocks = LINES,
    .columns = COLUMNS,
    .blank_code = BLANK_CODE,
    .space_code = BACKGROUND_CODE,
    .code_address = code_address,
    .osc1_mhz = 8,
    .pins = PINS,
    .modes = MODES,
    .sizes = SIZES,
    .decode = decode,
    .x_register = HS,
    .lowest_x = 1,
    .highest_x = POSITION_MASK,
    .highest_y = POSITION_MASK,
    .y_step = 4,
    .line_gap = 1,
    .y_doubling_key = "double_scan",
    .screen_keys = "background fringe smoothing double_scan",
    .line_keys = "x",
    .encode = encode,
    .mixes_banks = true,
    .port_log = &osdf_tmp47c_port_log,
};
