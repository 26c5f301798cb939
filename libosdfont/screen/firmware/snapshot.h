/* A snapshot as an image. */
#ifndef OSDF_SCREEN_FIRMWARE_SNAPSHOT_H
#define OSDF_SCREEN_FIRMWARE_SNAPSHOT_H

#include "base/options.h"
#include "screen/screen.h"

#define OSDF_SCREEN_SYMBOL "osd_screen"

/* The screen must have snapshot `index`. */
osdfont_file *osdf_export_snapshot(const osdfont_screen *screen, size_t index, const char *name,
                                   struct osdf_options *options);

#endif
