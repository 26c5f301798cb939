/* The "lines" of screen JSON. */
#ifndef OSDF_SCREEN_COMPILE_LINES_H
#define OSDF_SCREEN_COMPILE_LINES_H

#include "screen/compile/encoder.h"

enum { OSDF_MOST_LINES = 256 };

struct osdf_lines {
    struct osdf_line items[OSDF_MOST_LINES];
    int count;
};

/* A logo gives a line for each of its rows. */
bool osdf_read_lines(struct osdf_encoder *encoder, struct osdf_lines *lines);

/* The first vertical position below the line. */
int osdf_line_end(struct osdf_encoder *encoder, const struct osdf_line *line);

#endif
