/* Telling the text formats apart, and text from a raw binary. */
#ifndef OSDF_IMAGE_DETECT_H
#define OSDF_IMAGE_DETECT_H

#include "base/file.h"
#include "image/records.h"

/* The format of `text`, which is `file` decoded; or NULL if it has none. */
const struct osdf_text_format *osdf_detect_format(const osdfont_file *file, struct osdf_span text);

/* Whether a file of no format is text all the same, whose characters must not be taken as bytes. */
bool osdf_is_unknown_text(const osdfont_file *file, struct osdf_span text);

#endif
