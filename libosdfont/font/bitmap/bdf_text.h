/* BDF is text that people edit. FreeType reads only its plainest form, and pads or drops a damaged
 * bitmap in silence. */
#ifndef OSDF_FONT_BITMAP_BDF_TEXT_H
#define OSDF_FONT_BITMAP_BDF_TEXT_H

#include "base/file.h"

bool osdf_looks_like_bdf(const osdfont_file *file);

/* Adds the file to `text` in that plainest form. Fails, with the line, on a damaged glyph. */
bool osdf_bdf_clean(const osdfont_file *file, struct osdf_buffer *text, osdfont_report *report);

#endif
