/* One FreeType face: opening it, and rendering its glyphs. */
#ifndef OSDF_FONT_TYPEFACE_FACE_H
#define OSDF_FONT_TYPEFACE_FACE_H

#include "base/file.h"
#include "base/options.h"
#include "font/lettering/shape.h"
#include "font/typeface/charmap.h"

enum osdf_hinting { OSDF_HINT_NATIVE, OSDF_HINT_AUTO, OSDF_HINT_NONE, OSDF_HINT_DEFAULT };

struct osdf_rendering {
    enum osdf_hinting hinting;
    int threshold; /* percent of a dot that ink must cover; 0 renders in monochrome */
};

/* Opens the face and instance that `options` choose, or with NULL options the first. Until it is
 * done, the face uses the file's bytes, or for BDF their clean copy in the caller's `text`. */
bool osdf_face_open(FT_Library library, const osdfont_file *file, struct osdf_options *options,
                    struct osdf_buffer *text, FT_Face *face, osdfont_report *report);

/* Renders at the size that is set. Returns FreeType's error. */
FT_Error osdf_face_render(FT_Face face, unsigned index, struct osdf_rendering rendering,
                          struct osdf_shape *shape);

/* Reads a bitmap of any pixel mode and pitch. */
void osdf_shape_from_bitmap(const FT_Bitmap *bitmap, int threshold, struct osdf_shape *shape);

#endif
