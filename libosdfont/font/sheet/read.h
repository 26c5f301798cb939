/* A PNG sheet as a font source. */
#ifndef OSDF_FONT_SHEET_READ_H
#define OSDF_FONT_SHEET_READ_H

#include "base/file.h"
#include "font/font.h"
#include "font/sheet/layout.h"

#define OSDF_SHEET_KEYS                                                                            \
    OSDF_LAYOUT_KEYS                                                                               \
    " charset text name logo ink palette nearest cell cells paper encoding crop baseline bold"

bool osdf_add_sheet(const osdfont_file *file, struct osdf_options *options,
                    const struct osdf_target *target);

#endif
