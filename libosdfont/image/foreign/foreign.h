/* Files that are no memory image, though any bytes could be one. */
#ifndef OSDF_IMAGE_FOREIGN_FOREIGN_H
#define OSDF_IMAGE_FOREIGN_FOREIGN_H

#include "base/file.h"

struct osdf_foreign_kind {
    const char *name, *cure;
};

/* The name is NULL unless both a signature and the structure behind it show another kind. */
struct osdf_foreign_kind osdf_foreign_kind_of(const osdfont_file *file);

#endif
