/* The sheet's section on a part file. */
#ifndef OSDF_ORDER_SHEET_PART_FILE_H
#define OSDF_ORDER_SHEET_PART_FILE_H

#include "chip/assumptions.h"

/* The package's copy of it. */
#define OSDF_PART_FILE "part.json"

/* What it changes, and which of the list it settles. For a built-in part, nothing. */
void osdf_sheet_part_file(const struct osdf_assumptions *list, struct osdf_buffer *out);

#endif
