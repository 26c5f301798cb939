/* The ASCII column of a text dump. It is never data, but shows where the bytes end. */
#ifndef OSDF_IMAGE_DUMP_COLUMN_H
#define OSDF_IMAGE_DUMP_COLUMN_H

#include "base/number.h"

/* Whether it has no more characters than `count` bytes have. */
bool osdf_column_fits(struct osdf_span column, size_t count);

/* Whether it is between | and |, or > and <. */
bool osdf_column_is_framed(struct osdf_span column);

bool osdf_framed_column_fits(struct osdf_span column, size_t count);

/* Whether `column`, which is trimmed, is the bytes as ASCII. */
bool osdf_column_shows(struct osdf_span column, const uint8_t *bytes, size_t count);

#endif
