/* Which characters a source gives, and at which codes. */
#ifndef OSDF_FONT_CHARSET_H
#define OSDF_FONT_CHARSET_H

#include "base/options.h"
#include "font/default_set.h"

struct osdf_charset {
    struct {
        uint32_t character;
        int code;
    } items[OSDF_MAX_CODES];
    size_t count;
    bool has_own_codes; /* a named set: its codes are part of it */
};

/* Reads the characters of the "charset" or "text" option; with neither, the bank's default set.
 * Only a set with its own codes has them filled in. */
bool osdf_charset_read(struct osdf_options *options, const struct osdf_bank *bank,
                       struct osdf_charset *set);

/* Gives every character its code in the bank, following the "at" option. */
bool osdf_charset_assign(struct osdf_options *options, const struct osdf_bank *bank,
                         struct osdf_charset *set);

/* Reads one character, written as itself or as U+XXXX. */
bool osdf_parse_character(const char *text, uint32_t *character);

#endif
