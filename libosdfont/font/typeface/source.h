/* A typeface as a font source. */
#ifndef OSDF_FONT_TYPEFACE_SOURCE_H
#define OSDF_FONT_TYPEFACE_SOURCE_H

#include "font/typeface/fitted.h"

#define OSDF_TYPEFACE_KEYS                                                                         \
    OSDF_LETTERING_KEYS " size width threshold hinting fallback face instance encoding"

/* The sources of font JSON that differ only in their characters and codes. They are fitted once,
 * together, or an added letter would not match the rest. All zero but for `sources` is a start. */
struct osdf_typeface_group {
    const json_t *sources;
    struct osdf_fitted fitted;
    bool is_fitted;
};

void osdf_typeface_group_free(struct osdf_typeface_group *group);

bool osdf_add_typeface(const osdfont_file *file, struct osdf_options *options,
                       const struct osdf_target *target);

/* The same for the file that the "font" option names, which is read only if it must be. */
bool osdf_add_typeface_of_group(struct osdf_typeface_group *group, struct osdf_options *options,
                                const struct osdf_target *target);

/* A finished bitmap font: the characters that the options ask for, or else the items of `set` at
 * their codes. */
bool osdf_add_bitmap_font(const struct osdf_bitmap_font *font, struct osdf_options *options,
                          const struct osdf_target *target);
bool osdf_add_bitmap_font_as(const struct osdf_bitmap_font *font, const struct osdf_charset *set,
                             struct osdf_options *options, const struct osdf_target *target);

#endif
