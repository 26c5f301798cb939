/* An open typeface with its fallbacks, and the letters that are wanted of it. */
#ifndef OSDF_FONT_TYPEFACE_TYPEFACE_H
#define OSDF_FONT_TYPEFACE_TYPEFACE_H

#include "font/lettering/lettering.h"
#include "font/typeface/face.h"

enum { OSDF_MOST_FACES = 9, OSDF_LARGEST_SIZE = 60 };

struct osdf_typeface {
    FT_Face faces[OSDF_MOST_FACES]; /* the typeface, then its fallbacks */
    int face_count;
    struct osdf_rendering rendering;
    int size, width;  /* in pixels to the em; 0 until they are given or chosen */
    int grid;         /* the size at which a font of traced dots was drawn, or 0 */
    bool hints_stems; /* the font's own hints put stems on whole dots */
    struct osdf_lettering lettering;
    struct osdf_place at;
};

/* In pixels to the em. */
int osdf_strike_size(FT_Face face, int strike);

/* The largest strike of at most `size` pixels, or else the smallest. */
int osdf_strike_for(FT_Face face, int size);
bool osdf_has_strike(FT_Face face, int size);

/* Whether the width is a whole multiple of the font's dot grid. */
bool osdf_typeface_is_on_grid(const struct osdf_typeface *typeface);

/* Sets the typeface's size in one face at some width, or in all faces at its own. */
bool osdf_typeface_set_size(const struct osdf_typeface *typeface, FT_Face face, int width);
bool osdf_typeface_set_sizes(const struct osdf_typeface *typeface);

/* Renders one letter at the size that its face is set to. */
bool osdf_typeface_render(const struct osdf_typeface *typeface, struct osdf_letter *letter);
bool osdf_typeface_render_hinted(const struct osdf_typeface *typeface, struct osdf_letter *letter,
                                 enum osdf_hinting hinting);

/* Sets the sizes, and renders every letter afresh. */
bool osdf_typeface_render_all(struct osdf_typeface *typeface);

/* Chooses the size and width that were not given, and renders every letter. Letters that do not
 * fit are left for osdf_lettering_place() to name. */
bool osdf_typeface_fit(struct osdf_typeface *typeface, struct osdf_options *options);

#endif
