/* What tells one image from another. Gaps count as FF, as in the EPROM. */
#ifndef OSDF_ORDER_IDENTITY_H
#define OSDF_ORDER_IDENTITY_H

#include "base/file.h"
#include "chip/checksum.h"

enum { OSDF_SHA256_DIGITS = 64 };

/* In lower case, as sha256sum prints it. */
struct osdf_sha256 {
    char text[OSDF_SHA256_DIGITS + 1];
};

struct osdf_sha256 osdf_file_sha256(const osdfont_file *file);
struct osdf_sha256 osdf_image_sha256(const struct osdf_image *image, struct osdf_range range);

bool osdf_images_agree(const struct osdf_image *a, const struct osdf_image *b,
                       struct osdf_range range);

#endif
