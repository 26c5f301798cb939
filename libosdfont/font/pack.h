/* Glyphs into and out of an image, by the bank's layout. */
#ifndef OSDF_FONT_PACK_H
#define OSDF_FONT_PACK_H

#include "font/font.h"

bool osdf_pack_glyph(const struct osdf_bank *bank, int code, const struct osdf_glyph *glyph,
                     struct osdf_image *image, const struct osdf_place *at);

enum osdf_presence { OSDF_NONE_PRESENT, OSDF_SOME_PRESENT, OSDF_ALL_PRESENT };

/* Absent bytes are read as FF, which is what a PROM would hold. */
enum osdf_presence osdf_unpack_glyph(const struct osdf_bank *bank, int code,
                                     const struct osdf_image *image, struct osdf_glyph *glyph);

/* Erased: every dot is lit, as FF gives, but perhaps in a bank's blank code. Blank: none is. */
enum osdf_font_content { OSDF_FONT_DRAWN, OSDF_FONT_ERASED, OSDF_FONT_BLANK };
enum osdf_font_content osdf_font_content(const osdfont_part *part, const struct osdf_image *image);

/* The font in an image. Fails if it has no byte of one. */
osdfont_font *osdf_unpack_font(const osdfont_part *part, const struct osdf_image *image,
                               struct osdf_place at);

#endif
