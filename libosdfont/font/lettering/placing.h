/* Setting letters on one baseline in a bank's cells. */
#ifndef OSDF_FONT_LETTERING_PLACING_H
#define OSDF_FONT_LETTERING_PLACING_H

#include "font/lettering/lettering.h"

/* Chooses the baseline if need be, and defines every letter's code. */
bool osdf_lettering_place(struct osdf_lettering *lettering, struct osdf_options *options,
                          const struct osdf_target *target);

#endif
