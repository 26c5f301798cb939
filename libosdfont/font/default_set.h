/* The characters that a bank gets when none are asked for. */
#ifndef OSDF_FONT_DEFAULT_SET_H
#define OSDF_FONT_DEFAULT_SET_H

#include "chip/chip.h"

enum { OSDF_FIRST_ASCII = 0x20, OSDF_LAST_ASCII = 0x7E };

/* A set for banks too small for ASCII. It is packed from the bank's first code. */
struct osdf_packed_set {
    const char *name, *text;
};

/* Largest first; ends with a NULL name. */
extern const struct osdf_packed_set osdf_packed_sets[];

static inline bool osdf_holds_ascii(const struct osdf_bank *bank)
{
    return bank->first_code <= OSDF_FIRST_ASCII && bank->last_code >= OSDF_LAST_ASCII;
}

/* The largest that the bank holds, or else the smallest. */
const struct osdf_packed_set *osdf_default_packed_set(const struct osdf_bank *bank);

/* The character that the bank's default set has at `code`, or 0. */
uint32_t osdf_default_character(const struct osdf_bank *bank, int code);

#endif
