/* Finding a font file by its bare name. */
#ifndef OSDF_BASE_FONT_FOLDERS_H
#define OSDF_BASE_FONT_FOLDERS_H

#include "base/buffer.h"

/* These say that a file is a typeface. A ROM image may well be called font.fnt. */
#define OSDF_TYPEFACE_EXTENSIONS "ttf otf ttc otc otb bdf pcf gz woff woff2"

/* If `name` is a bare font file name that is in a system font folder, replaces `path` with its
 * path. */
void osdf_find_system_font(const char *name, struct osdf_buffer *path);

#endif
