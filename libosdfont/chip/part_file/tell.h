/* Telling that a part file was used, and what it changed. For a built-in part these add nothing. */
#ifndef OSDF_CHIP_PART_FILE_TELL_H
#define OSDF_CHIP_PART_FILE_TELL_H

#include "base/json_write.h"
#include "chip/part_file/part_file.h"

/* The values are as JSON spells them. */
struct osdf_change {
    const char *key, *was, *now;
};

/* Gets change number `index`. Returns false past the last. */
bool osdf_change_at(const struct osdf_part_file *file, size_t index, struct osdf_change *change);

void osdf_put_changes(struct osdf_buffer *out, const osdfont_part *part);

/* Adds "part_file". */
void osdf_json_changes(struct osdf_json *json, const osdfont_part *part);

#endif
