/* Text as it comes from a terminal's log, a web page or a PDF. */
#ifndef OSDF_IMAGE_PASTED_H
#define OSDF_IMAGE_PASTED_H

#include "base/file.h"
#include "base/text.h"

/* The file's decoded text, with no escape sequences and with plain spaces for no-break ones. It may
 * lie in `room`, whose failure the caller checks. */
struct osdf_span osdf_pasted_text(const osdfont_file *file, struct osdf_buffer *room);

#endif
