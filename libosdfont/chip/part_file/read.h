/* Reading a part file. */
#ifndef OSDF_CHIP_PART_FILE_READ_H
#define OSDF_CHIP_PART_FILE_READ_H

#include "chip/chip.h"

/* The part in the file that `at.file` names as `path`; or NULL. It is checked for consistency, and
 * is never freed. */
const osdfont_part *osdf_part_file_read(const char *path, struct osdf_place at);

#endif
