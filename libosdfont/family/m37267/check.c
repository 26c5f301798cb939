/* What a scene of the M37267 breaks, and what it rests on. */
#include "family/mitsubishi/check.h"
#include "family/m37267/family.h"
#include "family/m37267/hooks.h"
#include "screen/scan.h"

enum { HIGHEST_SURE_POSITION = 0x7F };

static const struct osdf_common_assumptions COMMON = {
    .tdef = &osdf_m37267_assume_tdef,
    .cc_rows = &osdf_m37267_assume_cc_rows,
    .italic = &osdf_m37267_assume_italic,
    .raster = &osdf_m37267_assume_raster,
};

/* Section (7) */
static void check_underlines(struct osdf_decoder *decoder, const struct osdf_block *block)
{
    if (block->mode != &MODES[OSD_MODE] || !decoder->given[DM])
        return;
    for (int column = 0; column < COLUMNS; column++) {
        int address = osdf_m37267_code_address(block->number - 1, column) + ATTRIBUTE_OFFSET;
        if (!(decoder->memory[address] & AT_UNDERLINE))
            continue;
        osdf_note_dropped(decoder, address,
                          "block %d asks for an underline, which only CCD mode shows",
                          block->number);
        return;
    }
}

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    osdf_assume_if(decoder, osdf_cell_has_ink(cell), &osdf_m37267_assume_rounding);
    osdf_assume_if(decoder, cell->content.attributes & OSDF_FLASH, &osdf_m37267_assume_flash);
    osdf_assume_if(decoder, cell->paper, &osdf_m37267_assume_background);
    osdf_assume_if(decoder, block->position_y % HIGH_BIT > HIGHEST_SURE_POSITION,
                   &osdf_m37267_assume_vp_range);
    osdf_assume_if(decoder,
                   block->mode == &MODES[CCD_MODE] && (decoder->memory[DM] & DM_SOLID_SPACE),
                   &osdf_m37267_assume_solid_space);
}

/* Whether a mask is set above the end of some block. */
static bool may_be_masked(const struct osdf_decoder *decoder)
{
    int line = mask_line(decoder->memory);
    return (line && line < osdf_scene_end(decoder->scene)) || (decoder->memory[CC] & CC_MASK_MODE2);
}

void osdf_m37267_check(struct osdf_decoder *decoder)
{
    osdf_check_main_pins(decoder, D5);
    osdf_check_pin(decoder, OUT2_PIN, CC, CC_OUT2_PIN);
    for (int i = 0; i < decoder->scene->block_count; i++)
        check_underlines(decoder, &decoder->scene->blocks[i]);
    osdf_assume_if(decoder, true, &osdf_m37267_assume_registers);
    osdf_assume_if(decoder, may_be_masked(decoder), &osdf_m37267_assume_mask);
    osdf_note_assumptions(decoder, &COMMON, note_cell);
}
