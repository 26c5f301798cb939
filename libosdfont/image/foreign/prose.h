/* Telling text of any kind from a binary. */
#ifndef OSDF_IMAGE_FOREIGN_PROSE_H
#define OSDF_IMAGE_FOREIGN_PROSE_H

#include "base/file.h"
#include "base/text.h"

/* Whether `text`, which is `file` decoded, is more like writing than chance or code would be. */
bool osdf_is_prose(const osdfont_file *file, struct osdf_span text);

#endif
