/* Telling the text formats apart, and text from a raw binary. */
#ifndef OSDF_IMAGE_DETECT_H
#define OSDF_IMAGE_DETECT_H

#include "base/file.h"
#include "image/records.h"

/* The format of `text`, which is `file` decoded; or NULL if it has none. */
const struct osdf_text_format *osdf_detect_format(const osdfont_file *file, struct osdf_span text);

/* How sure it is that a file of no format is text, whose characters are not meant as bytes. */
enum osdf_text_evidence {
    OSDF_NO_TEXT,
    OSDF_PRINTABLE,  /* by its content alone */
    OSDF_NAMED_TEXT, /* by its content and its name */
    OSDF_HEX_TEXT,   /* it is an image in some form that is not read */
};

enum osdf_text_evidence osdf_weigh_unknown_text(const osdfont_file *file, struct osdf_span text);

#endif
