/* A part under the keys of a part file: to write one, and to tell what one changes. */
#ifndef OSDF_CHIP_PART_FILE_FACTS_H
#define OSDF_CHIP_PART_FILE_FACTS_H

#include "chip/part_file/part_file.h"

/* Sets the file's `facts`, `changes` and `changed_facts`. Fails only for lack of memory. */
bool osdf_find_changes(struct osdf_part_file *file);

/* A part file that states all there is to state of the part. */
void osdf_put_part_file(struct osdf_buffer *out, const osdfont_part *part);

#endif
