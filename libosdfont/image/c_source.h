/* An image as C source, for firmware. */
#ifndef OSDF_IMAGE_C_SOURCE_H
#define OSDF_IMAGE_C_SOURCE_H

#include "base/buffer.h"
#include "image/image.h"

/* Whether an identifier is a keyword, or otherwise cannot name an array. */
bool osdf_c_is_reserved(const char *name);

/* A comment of one or more lines. The text is our own: it must not close the comment. */
void osdf_c_comment(const char *text, const char *eol, struct osdf_buffer *out);

/* One array from the first address to the last, with gaps FF. */
void osdf_c_write_block(const struct osdf_image *image, const char *symbol, const char *eol,
                        struct osdf_buffer *out);

/* An array for each run of bytes, and a table of them. */
void osdf_c_write_runs(const struct osdf_image *image, const char *symbol, const char *eol,
                       struct osdf_buffer *out);

#endif
