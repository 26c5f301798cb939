/* A part file's keys for what the vendor's forms ask. */
#ifndef OSDF_CHIP_PART_FILE_READ_FORM_H
#define OSDF_CHIP_PART_FILE_READ_FORM_H

#include "base/options.h"
#include "chip/part_file/part_file.h"

#define OSDF_FORM_KEYS "checksum eprom mark_length packages floppy_has_name form_number"

/* Needs the part's name and the size of its image. */
void osdf_read_form(struct osdf_options *top, struct osdf_part_file *file);

#endif
