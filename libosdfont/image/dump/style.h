/* What all the lines of a text dump have in common. */
#ifndef OSDF_IMAGE_DUMP_STYLE_H
#define OSDF_IMAGE_DUMP_STYLE_H

#include "image/dump/line.h"

/* What most lines show, so that one damaged line cannot decide. */
struct osdf_dump_style osdf_dump_find_style(struct osdf_span text, bool is_little_endian);

/* Whether `text` is nothing but bytes, enough to be sure, of one or two digits each. */
bool osdf_dump_is_unpadded_row(struct osdf_span text);

#endif
