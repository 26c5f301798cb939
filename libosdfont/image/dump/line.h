/* One line of a text dump: where its address ends, and where its bytes end. */
#ifndef OSDF_IMAGE_DUMP_LINE_H
#define OSDF_IMAGE_DUMP_LINE_H

#include "base/number.h"

enum { OSDF_MOST_DUMP_BYTES = 256 };

struct osdf_dump_line {
    uint32_t address;
    size_t address_digits;
    bool has_separator; /* ':' or '/' follows the address */
    struct osdf_span rest;
};

/* Whether there is an ASCII column after the bytes. */
enum osdf_column { OSDF_COLUMN_UNKNOWN, OSDF_COLUMN_ABSENT, OSDF_COLUMN_PRESENT };

struct osdf_dump_bytes {
    uint8_t bytes[OSDF_MOST_DUMP_BYTES];
    size_t count, group_size; /* the first group of digits has `group_size` bytes */
    size_t first_gap;         /* the width of the blanks after the first group */
    const char *end;
    enum osdf_column column; /* as this line shows it */
};

/* `text` is trimmed and not empty. Fails if it does not start with an address. */
bool osdf_dump_split(struct osdf_span text, struct osdf_dump_line *line);

/* Whether `text` starts with a group of hex bytes. */
bool osdf_dump_starts_with_bytes(struct osdf_span text);

/* Reads what follows the address. `usual` is what the file's other lines show. Returns what is
 * wrong, or NULL. */
const char *osdf_dump_read_bytes(struct osdf_span text, enum osdf_column usual,
                                 struct osdf_dump_bytes *reading);

#endif
