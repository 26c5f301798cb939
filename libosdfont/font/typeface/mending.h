/* Mending the few letters that do not come out well at the size that suits the rest. */
#ifndef OSDF_FONT_TYPEFACE_MENDING_H
#define OSDF_FONT_TYPEFACE_MENDING_H

#include "font/typeface/typeface.h"

enum { OSDF_SMALL_CELL = 8 }; /* up to this width, a stroke of three dots is a clot */

/* The letters that pass the room or its free columns; and rendering those narrower. */
size_t osdf_count_wide(const struct osdf_lettering *lettering);
bool osdf_narrow_wide(struct osdf_typeface *typeface);

/* Cuts a vertical bar to the rows that the other letters leave. */
void osdf_shorten_bars(struct osdf_lettering *lettering);

/* Whether strokes have run together in a small cell; and rendering such letters in other ways. */
bool osdf_is_clotted(const struct osdf_lettering *lettering, const struct osdf_letter *letter);
size_t osdf_count_clotted(const struct osdf_lettering *lettering);
bool osdf_open_clots(struct osdf_typeface *typeface);

#endif
