/* The prohibitions and assumptions that the Mitsubishi displays share. */
#ifndef OSDF_FAMILY_MITSUBISHI_CHECK_H
#define OSDF_FAMILY_MITSUBISHI_CHECK_H

#include "family/mitsubishi/display.h"
#include "family/mitsubishi/display_assumptions.h"

/* Checks a register's bits that must be 0. */
void osdf_check_fixed(struct osdf_decoder *decoder, const char *name, int address, unsigned bits);

/* Checks that R, G, B and OUT1 are not ports. */
void osdf_check_main_pins(struct osdf_decoder *decoder, int address);

/* Checks that a pin which the scene drives is not a port. */
void osdf_check_pin(struct osdf_decoder *decoder, struct osdf_pin pin, int address, unsigned bit);

/* Likewise, that its bit of port P1 is an output, if the dump gives that register. */
void osdf_check_direction(struct osdf_decoder *decoder, struct osdf_pin pin, unsigned bit);

/* Checks that the data slicer runs, if a block is on its clock and the dump gives its register. */
void osdf_check_slicer(struct osdf_decoder *decoder, int address);

/* Checks that the OSC1 pins have an oscillator, if a block runs on it. */
void osdf_check_oscillator(struct osdf_decoder *decoder, bool oscillates, int address);

/* Checks a window's two boundaries, the first of which is at `address`. */
void osdf_check_bounds(struct osdf_decoder *decoder, bool is_vertical, int first, int second,
                       int lowest, int address);

void osdf_check_line(struct osdf_decoder *decoder, const struct osdf_block *block, int lowest,
                     int address);

/* A family's wording of the assumptions that several have; NULL where its datasheet settles one. */
struct osdf_common_assumptions {
    const struct osdf_assumption *tdef, *cc_rows, *italic, *raster, *raster_out2;
};

/* Notes the assumptions that these families share, and through `note` the family's own. */
void osdf_note_assumptions(struct osdf_decoder *decoder,
                           const struct osdf_common_assumptions *common, osdf_cell_noter *note);

#define OUT2_PIN ((struct osdf_pin){.name = "OUT2", .mask = PIN_OUT2})

#endif
