/* What paper tape and CP/M leave around a file of records. */
#ifndef OSDF_IMAGE_PADDING_H
#define OSDF_IMAGE_PADDING_H

#include "image/records.h"

/* The text without the NULs that start a tape. */
struct osdf_span osdf_without_leader(struct osdf_span text);

/* Takes the leader, and a Ctrl-Z after the end record with all that follows, off a reader that has
 * not started. Fails only for lack of memory. */
bool osdf_drop_padding(struct osdf_reader *reader, const struct osdf_text_format *format);

#endif
