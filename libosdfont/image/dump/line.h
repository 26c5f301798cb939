/* What follows the address on a line of a text dump: the bytes, and where they end. */
#ifndef OSDF_IMAGE_DUMP_LINE_H
#define OSDF_IMAGE_DUMP_LINE_H

#include "base/number.h"

enum { OSDF_MOST_DUMP_BYTES = 256 };

/* Whether there is an ASCII column after the bytes. */
enum osdf_column { OSDF_COLUMN_UNKNOWN, OSDF_COLUMN_ABSENT, OSDF_COLUMN_PRESENT };

/* What holds for all the lines of a file. */
struct osdf_dump_style {
    enum osdf_column column;
    bool is_little_endian;
    bool is_unpadded; /* 09 is written 9 */
};

struct osdf_dump_bytes {
    uint8_t bytes[OSDF_MOST_DUMP_BYTES];
    size_t count, group_size; /* the first group of digits has `group_size` bytes */
    size_t first_gap;         /* the width of the blanks after the first group */
    const char *end;
    enum osdf_column column; /* as this line shows it */
    bool proves_order;       /* its column shows the words' bytes in this order, and in no other */
};

/* Whether `text` starts with a group of hex bytes. */
bool osdf_dump_starts_with_bytes(struct osdf_span text);

/* Whether the order of the bytes within each word makes a difference. */
bool osdf_dump_order_matters(const struct osdf_dump_bytes *reading);

/* Returns what is wrong, or NULL. */
const char *osdf_dump_read_bytes(struct osdf_span text, struct osdf_dump_style style,
                                 struct osdf_dump_bytes *reading);

#endif
