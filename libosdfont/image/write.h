/* Writing an image in the format that an option or the file's name picks. */
#ifndef OSDF_IMAGE_WRITE_H
#define OSDF_IMAGE_WRITE_H

#include "base/file.h"
#include "base/options.h"
#include "image/image.h"

#define OSDF_WRITE_OPTIONS "format eol symbol"

enum osdf_image_kind {
    OSDF_ROM_IMAGE, /* as binary or source: one block from its first address, with gaps FF */
    OSDF_RAM_IMAGE, /* as binary: from address 0, with gaps 00. As source: a table of runs, since
                       the gaps hold other registers */
};

struct osdf_write_style {
    enum osdf_image_kind kind;
    const char *symbol;      /* for source, unless the option names another */
    size_t number;           /* if not 0, the symbol ends in _NUMBER */
    const char *instruction; /* or NULL: our own lines for the opening comment of a RAM's source */
};

osdfont_file *osdf_image_write(const struct osdf_image *image, struct osdf_write_style style,
                               const char *name, struct osdf_options *options);

/* The "eol" option, as the characters that end a line. */
const char *osdf_option_line_ending(struct osdf_options *options);

/* The "symbol" option, which must be a C identifier. */
const char *osdf_option_symbol(struct osdf_options *options, const char *fallback);

#endif
