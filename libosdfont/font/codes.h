/* Which of a bank's codes can have a glyph. */
#ifndef OSDF_FONT_CODES_H
#define OSDF_FONT_CODES_H

#include "chip/chip.h"

/* Whether the code can have a glyph; if not, says why. */
bool osdf_require_code(const struct osdf_bank *bank, int code, struct osdf_place at);

/* The code after `code` in a run, which steps over the codes that can have no ink. It may lie past
 * the bank's end. */
int osdf_next_code(const struct osdf_bank *bank, int code);

#endif
