/* Screen JSON to the TMP47C's display memory and registers. */
#include "family/tmp47c/hooks.h"

void osdf_tmp47c_encode_screen(struct osdf_encoder *encoder)
{
    osdf_pins background =
        osdf_option_color(encoder, &encoder->top, "background", &osdf_tmp47c_colors, 0);
    osdf_poke(encoder, ENABLE, 1);
    osdf_poke(encoder, CS12, osdf_switch_bits(encoder, "smoothing", CS12_ESMZ));
    osdf_poke(encoder, CS34, CS34_BUFFERS);
    osdf_poke(encoder, COLOR,
              osdf_color_bits(&osdf_tmp47c_colors, background) << COLOR_BACKGROUND_SHIFT |
                  osdf_switch_bits(encoder, "fringe", COLOR_EFRG));
    osdf_poke(encoder, MODE,
              MODE_BKMF | MODE_SBS | osdf_switch_bits(encoder, "double_scan", MODE_WSC));
}

/* A line that is off still counts, so it goes below all others. */
void osdf_tmp47c_encode_block(struct osdf_encoder *encoder, int index, const struct osdf_line *line)
{
    osdf_poke(encoder, HS + 2 * index, (unsigned)(line ? line->x : encoder->x));
    osdf_poke(encoder, VS + 2 * index, line ? (unsigned)line->y : POSITION_MASK);
    if (line)
        osdf_set_bits(encoder, size_address(index), line->size->bits << size_shift(index));
    for (int column = 0; column < COLUMNS; column++) {
        struct osdf_content content = osdf_content_at(encoder, line, column);
        int address = osdf_tmp47c_code_address(index, column);
        osdf_poke(encoder, address, (unsigned)content.code);
        osdf_poke(encoder, address + 1,
                  osdf_color_bits(&osdf_tmp47c_colors, content.color) |
                      osdf_bits_if(content.attributes & OSDF_FLASH, AT_BLF));
    }
}
