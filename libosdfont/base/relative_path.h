/* How one file names another. */
#ifndef OSDF_BASE_RELATIVE_PATH_H
#define OSDF_BASE_RELATIVE_PATH_H

#include "base/buffer.h"

/* Adds the way from the folder of `from` to `target`, which is as realpath() gives it. Where that
 * folder is not known, as for standard output, it is `target` itself. */
void osdf_put_relative_path(struct osdf_buffer *out, const char *target, const char *from);

#endif
