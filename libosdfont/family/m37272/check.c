/* What a scene of the M37272 breaks, and what it rests on. */
#include "family/mitsubishi/check.h"
#include "family/m37272/hooks.h"

static const struct osdf_common_assumptions COMMON = {
    .cc_rows = &osdf_assume_cc_rows,
    .italic = &osdf_assume_italic,
    .raster = &osdf_assume_raster,
    .raster_out2 = &osdf_assume_raster_out2,
};

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    osdf_assume_if(decoder, osdf_cell_pins(block, cell) & (PIN_OUT1 | PIN_OUT2),
                   &osdf_m37272_assume_out_table);
}

void osdf_m37272_check(struct osdf_decoder *decoder)
{
    const uint8_t *memory = decoder->memory;
    osdf_check_fixed(decoder, "PF", PF, PF_FIXED);
    osdf_check_fixed(decoder, "OC", OC, OC_FIXED | OC_OSCILLATOR_FORBIDDEN);
    osdf_check_fixed(decoder, "PC", PC, PC_FIXED);
    osdf_check_fixed(decoder, "RC", RC, RC_FIXED);
    osdf_check_main_pins(decoder, PF);
    osdf_check_pin(decoder, OUT2_PIN, PF, PF_OUT2);
    bool is_port = memory[RC] & RC_OSC1_IS_PORT;
    osdf_check_oscillator(decoder, !is_port && (memory[OC] & OC_OSCILLATOR_LC), is_port ? RC : OC);
    osdf_check_direction(decoder, OUT2_PIN, D1_OUT2);
    osdf_check_slicer(decoder, DSC1);
    osdf_note_assumptions(decoder, &COMMON, note_cell);
}
