/* The start of a dump's line: what a terminal or a debugger puts first, and the address. */
#ifndef OSDF_IMAGE_DUMP_ADDRESS_H
#define OSDF_IMAGE_DUMP_ADDRESS_H

#include "base/number.h"

struct osdf_dump_line {
    uint32_t address;
    size_t address_digits;
    bool has_separator; /* ':', '/' or '=' follows the address */
    bool is_like_xxd;   /* eight bare digits and a colon */
    struct osdf_span rest;
};

/* The line without a logger's time stamp. */
struct osdf_span osdf_dump_unstamped(struct osdf_span text);

/* Whether the line is a prompt, perhaps with the command that made the dump. */
bool osdf_dump_is_command(struct osdf_span text);

/* `text` is trimmed. Fails if it has no address first, after any time stamp or prompt. */
bool osdf_dump_split(struct osdf_span text, struct osdf_dump_line *line);

#endif
