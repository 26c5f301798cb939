/* Finding a Unicode character in a face, whatever its charmap's encoding. */
#ifndef OSDF_FONT_TYPEFACE_CHARMAP_H
#define OSDF_FONT_TYPEFACE_CHARMAP_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "base/common.h"

/* The glyph's index, or 0 if the face lacks the character. */
unsigned osdf_face_index(FT_Face face, uint32_t character);

/* False if nothing says what the face's numbers mean; they are then taken as they are. */
bool osdf_face_has_known_encoding(FT_Face face);

#endif
