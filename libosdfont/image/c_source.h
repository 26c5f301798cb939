/* An image as C source, for firmware. */
#ifndef OSDF_IMAGE_C_SOURCE_H
#define OSDF_IMAGE_C_SOURCE_H

#include "base/buffer.h"
#include "image/image.h"

/* One array from the first address to the last, with gaps FF. */
void osdf_c_write_block(const struct osdf_image *image, const char *symbol, const char *eol,
                        struct osdf_buffer *out);

/* An array for each run of bytes, and a table of them. */
void osdf_c_write_runs(const struct osdf_image *image, const char *symbol, const char *eol,
                       struct osdf_buffer *out);

#endif
