/* Writing codes, text and a table's strings into the cells of a line. */
#ifndef OSDF_SCREEN_COMPILE_PEN_H
#define OSDF_SCREEN_COMPILE_PEN_H

#include "screen/compile/encoder.h"

struct osdf_pen {
    struct osdf_encoder *encoder;
    struct osdf_line *line;
    struct osdf_content blank;
    int column, columns;
};

bool osdf_pen_put(struct osdf_pen *pen, struct osdf_content style, int code, struct osdf_place at);

/* From left to right, as it is typed. */
bool osdf_pen_put_text(struct osdf_pen *pen, struct osdf_content style, const char *text,
                       struct osdf_place at);

/* In the screen's language, with the cells that osdtext gives it. */
bool osdf_pen_put_string(struct osdf_pen *pen, struct osdf_content style, const char *id,
                         struct osdf_place at);

#endif
