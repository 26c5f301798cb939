/* Users' text in HTML. */
#ifndef OSDF_ORDER_SHEET_HTML_H
#define OSDF_ORDER_SHEET_HTML_H

#include "base/buffer.h"

/* Any line ending is a break, a tab is a space, and no other control character gets through. */
void osdf_html_text(struct osdf_buffer *out, const char *text);

/* A table's row of a label and a value. */
void osdf_html_fact(struct osdf_buffer *out, const char *label, const char *value);

/* The end of `path`, so that a sheet is the same from whichever folder it is made. */
void osdf_html_file_name(struct osdf_buffer *out, const char *path);

#endif
