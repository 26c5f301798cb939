/* A part file's keys for the OSD ROM's contents: "banks" and "test_data". */
#ifndef OSDF_CHIP_PART_FILE_READ_BANKS_H
#define OSDF_CHIP_PART_FILE_READ_BANKS_H

#include "base/options.h"
#include "chip/part_file/part_file.h"

void osdf_read_banks(struct osdf_options *top, struct osdf_part_file *file);

/* Refuses a key of a bank that stands at the top. */
bool osdf_has_no_stray_bank_key(struct osdf_options *top, const osdfont_part *like);

#endif
