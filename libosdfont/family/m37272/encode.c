/* Screen JSON to the M37272's RAM and registers. */
#include "family/mitsubishi/encode.h"
#include "family/m37272/hooks.h"

static void encode_line(struct osdf_encoder *encoder, int index, const struct osdf_line *line)
{
    unsigned mode = line->border ? BC_MODE_BORDERED : BC_MODE_OSD;
    osdf_set_bits(encoder, BC + index,
                  (line->mode == &MODES[CC_MODE] ? BC_MODE_CC : mode) |
                      line->size->bits << BC_SIZE_SHIFT |
                      osdf_bits_if(osdf_line_needs_out2(encoder, line), BC_OUT2) |
                      osdf_bits_if(line->y & HIGH_BIT, BC_VP8));
    osdf_poke(encoder, VP + index, (unsigned)line->y);
}

static void encode_cell(struct osdf_encoder *encoder, int block, const struct osdf_line *line,
                        int column)
{
    struct osdf_content content = osdf_content_at(encoder, line, column);
    osdf_poke(encoder, osdf_m37272_code_address(block, column), (unsigned)content.code);
    osdf_poke(encoder, osdf_m37272_code_address(block, column) + COLOR_OFFSET,
              osdf_rgb_bits(content.color) | osdf_bits_if(osdf_needs_out_bit(content), RA_OUT) |
                  osdf_rgb_bits(content.background) << RA_BACKGROUND_SHIFT |
                  osdf_attribute_byte(&ATTRIBUTES, content.attributes));
}

void osdf_m37272_encode_block(struct osdf_encoder *encoder, int index, const struct osdf_line *line)
{
    if (line)
        encode_line(encoder, index, line);
    for (int column = 0; column < COLUMNS; column++)
        encode_cell(encoder, index, line, column);
}

void osdf_m37272_encode_screen(struct osdf_encoder *encoder)
{
    osdf_pins raster = osdf_option_raster(encoder, &osdf_rgb_colors);
    /* Both kinds have the same bits, so this only checks the word. */
    osdf_option_oscillator(&encoder->top, OSDF_CERAMIC);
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
}
