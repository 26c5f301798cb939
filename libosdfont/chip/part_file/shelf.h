/* The part files that the process has read. Callers were promised that a part is never freed, so
 * these stay; each is kept once, however often it is read. Any thread may call these. */
#ifndef OSDF_CHIP_PART_FILE_SHELF_H
#define OSDF_CHIP_PART_FILE_SHELF_H

#include "chip/part_file/part_file.h"

/* The file on the shelf with the same `source` and `real_path`, or NULL. */
const struct osdf_part_file *osdf_find_on_shelf(const struct osdf_part_file *wanted);

/* Keeps `file` for good. Nothing may change it afterwards. */
void osdf_put_on_shelf(struct osdf_part_file *file);

#endif
