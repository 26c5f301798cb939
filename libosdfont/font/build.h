/* Building a ROM image from a font, programs and perhaps a base image. */
#ifndef OSDF_FONT_BUILD_H
#define OSDF_FONT_BUILD_H

#include "base/file.h"
#include "font/font.h"

struct osdf_build {
    const osdfont_font *font;
    const osdfont_file *base; /* or NULL */
    osdfont_file *const *programs;
    size_t program_count;
    bool whole;            /* the whole order image, not only the OSD ROM */
    osdfont_severity flaw; /* of a program file that may be cut short */
};

/* The caller frees `*image`, also on failure. */
bool osdf_build_image(const struct osdf_build *build, struct osdf_image *image,
                      osdfont_report *report);

#endif
