/* An image's font with font JSON patched in. */
#ifndef OSDEDIT_PATCHED_H
#define OSDEDIT_PATCHED_H

#include <osdfont/osdfont.h>

/* The dots that osdbuild --base gives, with the patch's characters, names and colours. `patch` may
 * be the NULL of a call that failed. */
osdfont_font *patched_font(const osdfont_part *part, const osdfont_file *image,
                           const osdfont_font *patch, osdfont_report *report);

#endif
