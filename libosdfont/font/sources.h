/* The kinds of font source. Each reads its own options, and defines codes in the target. */
#ifndef OSDF_FONT_SOURCES_H
#define OSDF_FONT_SOURCES_H

#include "base/file.h"
#include "font/lettering/lettering.h"

#define OSDF_SOURCE_KEYS "bank at replace rounding"
#define OSDF_ROWS_KEYS "name char palette"

/* One glyph, drawn as the cell's rows. */
bool osdf_add_rows(struct osdf_options *options, const struct osdf_target *target);

/* A bitmap typeface drawn in the JSON, which is placed as any other is. */
bool osdf_add_drawn_typeface(struct osdf_options *options, const struct osdf_target *target);

/* Reads an array of exactly `height` strings of `width` dots, whose values are below `values`. */
bool osdf_read_rows(const json_t *rows, int width, int height, unsigned values,
                    struct osdf_glyph *glyph, struct osdf_place at);

/* NULL if memory ran out. */
osdfont_file *osdf_builtin_json(void);

osdfont_font *osdf_builtin_font(const osdfont_part *part, osdfont_report *report);

#endif
