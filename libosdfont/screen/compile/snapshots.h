/* Lines to snapshots, each of which rewrites all blocks. They are also how a screen is checked. */
#ifndef OSDF_SCREEN_COMPILE_SNAPSHOTS_H
#define OSDF_SCREEN_COMPILE_SNAPSHOTS_H

#include "screen/compile/lines.h"
#include "screen/screen.h"

/* Leaves the lines in the order of their snapshots and blocks. */
bool osdf_encode_snapshots(struct osdf_encoder *encoder, struct osdf_lines *lines,
                           osdfont_screen *screen);

#endif
