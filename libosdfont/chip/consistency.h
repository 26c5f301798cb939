/* What all other code takes for granted of a part, be it built in or from a file. */
#ifndef OSDF_CHIP_CONSISTENCY_H
#define OSDF_CHIP_CONSISTENCY_H

#include "chip/chip.h"

/* Reports the first fault, at its key in a part file. */
bool osdf_part_is_consistent(const osdfont_part *part, struct osdf_place at);

#endif
