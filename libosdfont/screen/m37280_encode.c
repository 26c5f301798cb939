/* Screen JSON to the M37280's RAM and registers; above all, sharing out its 14 free palettes.
 * Those with the narrowest choice go first: caption backgrounds take 1-3, caption colours and the
 * sprite 1-7, colour dots 9-15 by their values, and the rest whatever is left. */
#include "font/palette.h"
#include "screen/m37280.h"
#include "screen/sprite.h"

enum { LAST_CC_BACKGROUND = 3, LAST_LOW_PALETTE = 7, LAST_PALETTE = 15 };

/* A palette that is still 0 is free, since a colour of no pins is palette 0. */
static unsigned palette_for(struct osdf_encoder *encoder, osdf_pins pins, unsigned last,
                            struct osdf_place at)
{
    const uint8_t *palettes = encoder->snapshot->bytes + CR;
    unsigned value = pins & (CR_LEVELS | CR_OUT1), unused = 0;
    if (!value || (value == CR_OUT1 && last >= BLACK_PALETTE))
        return value ? BLACK_PALETTE : 0;
    for (unsigned number = last; number > 0; number--) {
        if (number != BLACK_PALETTE && palettes[number] == value)
            return number;
        if (number != BLACK_PALETTE && !palettes[number])
            unused = number;
    }
    if (unused)
        osdf_poke(encoder, CR + (int)unused, value);
    else if (!encoder->top.failed)
        osdf_encode_error(encoder, at,
                          "no palette is left for %s; a screen can have 14 colours and black, of "
                          "which 7 for captions and the sprite, and 3 of those behind captions",
                          osdf_pins_name(pins).text);
    return unused;
}

static int mode_of(const struct osdf_encoder *encoder, int block)
{
    return block < encoder->line_count ? (int)(encoder->lines[block].mode - encoder->display->modes)
                                       : OSD_MODE;
}

static struct osdf_place place_of(const struct osdf_encoder *encoder, int block)
{
    return block < encoder->line_count ? encoder->lines[block].at : encoder->top.at;
}

static unsigned background_for(struct osdf_encoder *encoder, int block, struct osdf_content content)
{
    osdf_pins pins = content.background & (content.attributes & OSDF_HALFTONE ? PIN_RGB : PIN_ALL);
    return palette_for(encoder, pins,
                       mode_of(encoder, block) == CC_MODE ? LAST_CC_BACKGROUND : LAST_PALETTE,
                       place_of(encoder, block));
}

static void encode_cell(struct osdf_encoder *encoder, int block, int column)
{
    struct osdf_content content = osdf_content_at(encoder, block, column);
    int mode = mode_of(encoder, block), address = osdf_sixteen_block_code_address(block, column);
    unsigned background = background_for(encoder, block, content), second = background;
    unsigned color =
        palette_for(encoder, content.color, mode == CC_MODE ? LAST_LOW_PALETTE : LAST_PALETTE,
                    place_of(encoder, block));
    unsigned first = (unsigned)content.code >> 8 | color << RC1_PALETTE_SHIFT |
                     osdf_attribute_byte(&ATTRIBUTES, content.attributes) |
                     osdf_bits_if(content.attributes & OSDF_HALFTONE, RC1_OUT2);
    if (mode == OSD_MODE) {
        first |= (background & 3) << RC1_BACKGROUND_SHIFT;
        second = background >> 2;
    } else if (mode == CDOSD_MODE) {
        first |= background << RC1_DOT_PALETTE_SHIFT;
        second = 0;
    }
    osdf_poke(encoder, address, (unsigned)content.code);
    osdf_poke(encoder, address + COLOR1_OFFSET, first);
    osdf_poke(encoder, address + COLOR2_OFFSET, second);
}

static void encode_cells(struct osdf_encoder *encoder, int mode)
{
    for (int i = 0; i < BLOCKS * COLUMNS; i++)
        if (mode_of(encoder, i / COLUMNS) == mode)
            background_for(encoder, i / COLUMNS,
                           osdf_content_at(encoder, i / COLUMNS, i % COLUMNS));
    for (int i = 0; i < BLOCKS * COLUMNS; i++)
        if (mode_of(encoder, i / COLUMNS) == mode)
            encode_cell(encoder, i / COLUMNS, i % COLUMNS);
}

/* A bit for each dot value in the glyph. */
static unsigned values_in(const struct osdf_glyph *glyph)
{
    unsigned values = 0;
    for (int i = 0; i < OSDF_MAX_WIDTH * OSDF_MAX_HEIGHT; i++)
        values |= 1U << osdf_dot(glyph, i % OSDF_MAX_WIDTH, i / OSDF_MAX_WIDTH);
    return values;
}

static void encode_dot_palettes(struct osdf_encoder *encoder)
{
    const osdfont_font *font = encoder->font;
    osdf_pins colors[OSDF_DOT_VALUES];
    for (unsigned value = 0; value < OSDF_DOT_VALUES; value++)
        colors[value] =
            (osdf_pins)osdf_palette_register(font, font->part->banks[COLOR_BANK], value);
    osdf_option_dot_colors(encoder, &encoder->top, &osdf_m37280_colors, colors);
    unsigned values = 0;
    for (int block = 0; block < encoder->line_count; block++)
        for (int i = 0; mode_of(encoder, block) == CDOSD_MODE && i < COLUMNS; i++)
            values |=
                values_in(&font->slots[COLOR_BANK][encoder->lines[block].cells[i].code].glyph);
    for (unsigned value = 1; value < OSDF_DOT_VALUES; value++) {
        if (!(values >> value & 1))
            continue;
        if (!colors[value] && !encoder->top.failed)
            osdf_option_report(&encoder->top, "palette",
                               "dot value %u is in use; give it a colour other than none", value);
        osdf_poke(encoder, CR + BLACK_PALETTE + (int)value, colors[value]);
    }
    osdf_set_bits(encoder, OC3, osdf_bits_if(values, OC3_CDOSD_HIGH));
}

static void poke_pair(struct osdf_encoder *encoder, int low, int value)
{
    osdf_poke(encoder, low, (unsigned)value);
    osdf_poke(encoder, low + 1, (unsigned)value >> 8);
}

static void encode_sprite(struct osdf_encoder *encoder, struct osdf_options *options)
{
    struct osdf_sprite sprite;
    struct osdf_glyph dots = {0};
    if (!osdf_read_sprite(encoder, options, SPRITE_ROWS, &osdf_m37280_colors, &sprite))
        options->failed = true;
    for (int i = 0; i < OSDF_MAX_WIDTH * SPRITE_ROWS; i++) {
        int x = i % OSDF_MAX_WIDTH, y = i / OSDF_MAX_WIDTH;
        osdf_pins pins = sprite.colors[osdf_dot(&sprite.dots, x, y)];
        osdf_light_dot(&dots, x, y, palette_for(encoder, pins, LAST_LOW_PALETTE, options->at));
    }
    for (int plane = 0; plane < OSDF_MAX_PLANES; plane++)
        for (int i = 0; i < 2 * SPRITE_ROWS; i++)
            osdf_poke(encoder, SPRITE_RAM + plane * SPRITE_STRIDE + i,
                      (unsigned)dots.rows[plane][i / 2] >> (i % 2 ? 0 : 8));
    poke_pair(encoder, HS1, osdf_required_int(options, "x", LOWEST_SPRITE_X, HIGHEST_TOSC));
    poke_pair(encoder, VS1, osdf_required_int(options, "y", 1, HIGHEST_LINE));
    osdf_poke(encoder, SC,
              SC_ON | osdf_option_size(options, osdf_m37280_sprite_sizes, ~0U)->bits
                          << SC_SIZE_SHIFT);
    encoder->top.failed |= options->failed;
}

static void encode_window_modes(struct osdf_encoder *encoder, struct osdf_options *window)
{
    size_t count = osdf_option_count(window, "modes");
    if (!osdf_option(window, "modes"))
        osdf_set_bits(encoder, OC3, OC3_OSD_WINDOW | OC3_CC_WINDOW | OC3_CDOSD_WINDOW);
    for (size_t i = 0; i < count && !window->failed; i++) {
        const char *name = osdf_option_item(window, "modes", i);
        int mode = 0;
        while (name && mode < MODE_COUNT &&
               !osdf_span_is(osdf_span_of(name), encoder->display->modes[mode].name))
            mode++;
        if (mode < MODE_COUNT)
            osdf_set_bits(encoder, OC3, WINDOW_BITS[mode]);
        else
            osdf_option_report(window, "modes", "\"%.64s\" is no mode; give osd, cc or cdosd",
                               name);
    }
}

static void encode_bounds(struct osdf_encoder *encoder, bool is_window)
{
    struct osdf_options box;
    if (!osdf_open_section(encoder, is_window ? "window" : "blank",
                           is_window ? "top bottom left right modes" : "top bottom left right",
                           &box))
        return;
    const uint8_t *bytes = encoder->snapshot->bytes;
    bool is_horizontal = osdf_option(&box, "left") || osdf_option(&box, "right");
    bool is_vertical = osdf_option(&box, "top") || osdf_option(&box, "bottom") || !is_horizontal;
    if ((is_vertical && (bytes[OC] & OC_WINDOW)) ||
        (is_horizontal && (bytes[OC2] & OC2_HORIZONTAL)))
        osdf_encode_error(encoder, box.at,
                          "a window and a blank share their boundaries; give one the top and "
                          "bottom, and the other the left and right");
    if (is_vertical) {
        int top = osdf_required_int(&box, "top", LOWEST_LINE, HIGHEST_LINE - 1);
        osdf_encode_top_and_bottom(encoder, top,
                                   osdf_required_int(&box, "bottom", top + 1, HIGHEST_LINE));
        osdf_set_bits(encoder, OC2, osdf_bits_if(is_window, OC2_VERTICAL_WINDOW));
    }
    if (is_horizontal) {
        int left = osdf_required_int(&box, "left", 1, HIGHEST_TOSC - 1);
        poke_pair(encoder, LB1, left);
        poke_pair(encoder, RB1, osdf_required_int(&box, "right", left + 1, HIGHEST_TOSC));
        osdf_set_bits(encoder, OC2,
                      OC2_HORIZONTAL | osdf_bits_if(is_window, OC2_HORIZONTAL_WINDOW));
    }
    if (is_window)
        encode_window_modes(encoder, &box);
    encoder->top.failed |= box.failed;
}

static void encode_line(struct osdf_encoder *encoder, int index)
{
    const struct osdf_line *line = &encoder->lines[index];
    int mode = mode_of(encoder, index);
    bool agrees = line->layer == 1 || LAYER2_BITS[mode];
    for (const struct osdf_line *other = encoder->lines; other < line; other++)
        agrees &= other->mode != line->mode || other->layer == line->layer;
    if (!agrees && !encoder->top.failed)
        osdf_encode_error(encoder, line->at,
                          "all lines of one mode are on one layer, and cc lines on layer 1; move "
                          "them together");
    osdf_set_bits(encoder, OC2, osdf_bits_if(line->layer == 2, LAYER2_BITS[mode]));
    osdf_poke(encoder, BC + index,
              (unsigned)(mode + 1) | line->size->bits << BC_SIZE_SHIFT |
                  osdf_bits_if(line->border, BC_BORDER));
    /* Solid space has one pin for the whole screen; halftone captions ask for OUT2. */
    for (int i = 0; mode == CC_MODE && i < COLUMNS; i++)
        osdf_set_bits(encoder, OC2,
                      osdf_bits_if(line->cells[i].attributes & OSDF_HALFTONE, OC2_SOLID_OUT2));
}

static bool needs_levels(unsigned value)
{
    return osdf_rgb_levels(osdf_rgb_bits(value)) != (value & CR_LEVELS);
}

void osdf_m37280_encode(struct osdf_encoder *encoder)
{
    osdf_encode_control(encoder);
    osdf_poke(encoder, PF, PF_OUT2);
    osdf_poke(encoder, RC, osdf_option_raster(encoder, &osdf_m37280_colors));
    osdf_poke(encoder, CS, osdf_bits_if(osdf_option_osc1(encoder), CS_OSC1 | CS_OSCILLATOR_LC));
    encode_bounds(encoder, true);
    encode_bounds(encoder, false);
    for (int i = 0; i < encoder->line_count; i++)
        encode_line(encoder, i);

    encode_cells(encoder, CC_MODE);
    struct osdf_options sprite;
    if (osdf_open_section(encoder, "sprite", "x y size image rows palette", &sprite))
        encode_sprite(encoder, &sprite);
    encode_dot_palettes(encoder);
    encode_cells(encoder, CDOSD_MODE);
    encode_cells(encoder, OSD_MODE);

    const uint8_t *bytes = encoder->snapshot->bytes;
    for (int number = 0; number < PALETTES; number++)
        osdf_set_bits(encoder, OC2,
                      osdf_bits_if(needs_levels(bytes[number ? CR + number : RC]), OC2_ANALOG));
}
