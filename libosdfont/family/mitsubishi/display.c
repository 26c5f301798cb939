#include "family/mitsubishi/display.h"

#include <string.h>

enum { FIRST_PORT_BIT = 2, ITALIC_STEPS = 5, LOWEST_ITALIC_MHZ = 11, HIGHEST_ITALIC_MHZ = 14 };

unsigned osdf_attributes_in(const struct osdf_attribute_bits *bits, unsigned byte)
{
    return osdf_bits_if(byte & bits->flash, OSDF_FLASH) |
           osdf_bits_if(byte & bits->underline, OSDF_UNDERLINE) |
           osdf_bits_if(byte & bits->italic, OSDF_ITALIC);
}

unsigned osdf_attribute_byte(const struct osdf_attribute_bits *bits, unsigned attributes)
{
    return osdf_bits_if(attributes & OSDF_FLASH, bits->flash) |
           osdf_bits_if(attributes & OSDF_UNDERLINE, bits->underline) |
           osdf_bits_if(attributes & OSDF_ITALIC, bits->italic);
}

void osdf_set_border(struct osdf_block *block, int width, osdf_pins pins)
{
    block->border = pins;
    block->border_width = width;
    /* M37271 Fig. 74: 1H, but for 1/2H dots in normal scan. */
    block->border_height = OSDF_MIN(block->dot_height, 2);
}

static bool is_italic(const struct osdf_block *block, int index)
{
    return index >= 0 && index < block->cell_count &&
           (block->cells[index].content.attributes & OSDF_ITALIC);
}

void osdf_slant_captions(struct osdf_decoder *decoder, struct osdf_block *block, int address)
{
    int parts_of_a_dot = block->size->tc == 2 && block->dot_width % 2 == 0 ? 2 : 1;
    block->slant_rows = block->bank->height / (ITALIC_STEPS * parts_of_a_dot);
    block->slant_step = block->dot_width / parts_of_a_dot;
    bool any = false;
    for (int i = 0; i < block->cell_count; i++) {
        block->cells[i].slanted =
            is_italic(block, i - 1) || is_italic(block, i) || is_italic(block, i + 1);
        any |= block->cells[i].slanted;
    }
    if (!any)
        return;
    double mhz = block->clock == OSDF_OSC1 ? decoder->setting.osc1_mhz
                                           : OSDF_SLICER_LINE / decoder->setting.standard->line_us;
    if (block->size->tc == 1 && mhz > 0 && (mhz < LOWEST_ITALIC_MHZ || mhz > HIGHEST_ITALIC_MHZ))
        osdf_forbid(
            decoder, "italic-clock", address,
            "block %d has italics at pre-divide 1 on a clock of %.1f MHz; use pre-divide 2, "
            "or OSC1 at %d to %d MHz",
            block->number, mhz, LOWEST_ITALIC_MHZ, HIGHEST_ITALIC_MHZ);
}

void osdf_add_end_cells(struct osdf_block *block)
{
    memmove(block->cells + 1, block->cells, (size_t)block->cell_count * sizeof *block->cells);
    block->cell_count += 2;
    block->cells[0] = block->cells[block->cell_count - 1] =
        (struct osdf_cell){.content = {.code = OSDF_NO_CODE, .extra_code = OSDF_NO_CODE}};
    block->x -= osdf_cell_width(block);
}

bool osdf_is_solid(const struct osdf_block *block, int index, int space)
{
    for (int i = OSDF_MAX(index - 1, 0); i <= index + 1 && i < block->cell_count; i++)
        if (block->cells[i].content.code != space && block->cells[i].content.code != OSDF_NO_CODE)
            return true;
    return false;
}

void osdf_apply_out_table(struct osdf_block *block, bool to_out2, bool solid_space)
{
    for (int i = 0; i < block->cell_count; i++) {
        struct osdf_cell *cell = &block->cells[i];
        bool has_bit = cell->content.attributes & OSDF_HALFTONE;
        if (has_bit && !to_out2) {
            cell->content.attributes &= ~(unsigned)OSDF_HALFTONE;
            cell->content.background |= PIN_OUT1;
        }
        cell->area = 0;
        if (solid_space ? osdf_is_solid(block, i, TRANSPARENT_SPACE) : has_bit)
            cell->area = to_out2 ? PIN_OUT2 : PIN_OUT1;
    }
}

bool osdf_line_needs_out2(struct osdf_encoder *encoder, const struct osdf_line *line)
{
    bool has_halftone = false, has_opaque = false;
    for (int i = 0; i < encoder->display->columns; i++) {
        has_halftone |= (line->cells[i].attributes & OSDF_HALFTONE) != 0;
        has_opaque |= line->cells[i].background && !(line->cells[i].attributes & OSDF_HALFTONE);
    }
    if (has_halftone && has_opaque)
        osdf_encode_error(encoder, line->at,
                          "on the %s a line's backgrounds are all opaque or all halftone; choose "
                          "one kind",
                          encoder->font->part->name);
    return has_halftone;
}

void osdf_check_fixed(struct osdf_decoder *decoder, const char *name, int address, unsigned bits)
{
    if (decoder->memory[address] & bits)
        osdf_forbid(decoder, "fixed-bit", address,
                    "%s is %02X, but its bits %02X must be 0; clear them", name,
                    decoder->memory[address], bits);
}

void osdf_check_main_pins(struct osdf_decoder *decoder, int address)
{
    static const char *const NAMES[] = {"R", "G", "B", "OUT1"};
    for (int i = 0; i < (int)OSDF_COUNT(NAMES); i++)
        if (decoder->memory[address] >> (FIRST_PORT_BIT + i) & 1)
            osdf_forbid(
                decoder, "pin-is-port", address,
                "pin %s is switched to port P5%d, though the picture shows it; clear bit %d",
                NAMES[i], FIRST_PORT_BIT + i, FIRST_PORT_BIT + i);
}

void osdf_check_pin(struct osdf_decoder *decoder, struct osdf_pin pin, int address, unsigned bit)
{
    if (!(decoder->memory[address] & bit) && (osdf_pins_in_use(decoder->scene) & pin.mask))
        osdf_forbid(decoder, "pin-is-port", address,
                    "pin %s is switched to a port, though the picture shows it; set the bit of "
                    "value %02X",
                    pin.name, bit);
}

void osdf_check_oscillator(struct osdf_decoder *decoder, bool oscillates, int address)
{
    const struct osdf_scene *scene = decoder->scene;
    for (int i = 0; i < scene->block_count && !oscillates; i++) {
        if (scene->blocks[i].clock == OSDF_OSC1) {
            osdf_forbid(decoder, "clock", address,
                        "the display runs on OSC1, but those pins are a port or the 32 kHz "
                        "oscillator; select LC or ceramic oscillation");
            return;
        }
    }
}

void osdf_check_bounds(struct osdf_decoder *decoder, bool is_vertical, int first, int second,
                       int lowest, int address)
{
    const char *first_name = is_vertical ? "top" : "left";
    if (first < lowest)
        osdf_forbid(decoder, "window-position", address,
                    "the window's %s boundary is %d; set it to %d or more", first_name, first,
                    lowest);
    if (first >= second)
        osdf_forbid(decoder, "window-order", address,
                    "the window's %s boundary (%d) must be less than its %s (%d); move one",
                    first_name, first, is_vertical ? "bottom" : "right", second);
}

void osdf_check_line(struct osdf_decoder *decoder, const struct osdf_block *block, int lowest,
                     int address)
{
    if (block->position_y < lowest)
        osdf_forbid(decoder, "position", address,
                    "block %d has vertical position %d; set it to %d or more", block->number,
                    block->position_y, lowest);
}

static bool is_bounded(struct osdf_box box)
{
    return box.right < OSDF_UNBOUNDED || box.bottom < OSDF_UNBOUNDED;
}

static void note_cell(struct osdf_decoder *decoder, const struct osdf_block *block,
                      const struct osdf_cell *cell)
{
    const struct osdf_scene *scene = decoder->scene;
    bool has_ink = osdf_cell_has_ink(cell);
    osdf_assume_if(decoder, block->layer != OSDF_SPRITE_LAYER, "tdef");
    osdf_assume_if(decoder, has_ink && block->mode->font_top, "cc-rows");
    osdf_assume_if(decoder, (has_ink && cell->slanted) || cell->slants_its_edge, "italic");
    osdf_assume_if(decoder, has_ink && cell->bordered, "border");
    osdf_assume_if(decoder,
                   is_bounded(scene->window) && (osdf_cell_pins(block, cell) & block->windowed),
                   "window");
    osdf_assume_if(decoder, scene->raster, "raster");
}

void osdf_note_assumptions(struct osdf_decoder *decoder, osdf_cell_noter *note)
{
    const struct osdf_scene *scene = decoder->scene;
    osdf_assume_if(decoder, scene->bi_scan, "bi-scan");
    osdf_assume_if(decoder, is_bounded(scene->unblanked), "window");
    osdf_assume_if(decoder, (scene->raster | scene->everywhere) && scene->display_is_off, "raster");
    osdf_assume_if(decoder, scene->everywhere & PIN_OUT2, "raster");
    osdf_note_cells(decoder, note_cell);
    osdf_note_cells(decoder, note);
}

bool osdf_option_osc1(struct osdf_encoder *encoder)
{
    static const char *const CLOCKS[] = {[OSDF_SLICER] = "slicer", [OSDF_OSC1] = "osc1"};
    return osdf_option_choice(&encoder->top, "clock", OSDF_CHOICES(CLOCKS), OSDF_SLICER) ==
           OSDF_OSC1;
}

osdf_pins osdf_option_raster(struct osdf_encoder *encoder, const struct osdf_colors *colors)
{
    const char *text = json_string_value(osdf_option(&encoder->top, "raster"));
    if (text && osdf_span_is(osdf_span_of(text), "halftone"))
        return PIN_OUT2;
    return osdf_option_color(encoder, &encoder->top, "raster", colors, 0);
}

bool osdf_option_window(struct osdf_encoder *encoder, int lowest, int *top, int *bottom)
{
    struct osdf_options window;
    if (!osdf_open_section(encoder, "window", "top bottom", &window))
        return false;
    *top = osdf_required_int(&window, "top", lowest, encoder->display->highest_y - 1);
    *bottom = osdf_required_int(&window, "bottom", *top + 1, encoder->display->highest_y);
    encoder->top.failed |= window.failed;
    return true;
}
