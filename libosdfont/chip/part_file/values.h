/* The kinds of value in a part file. A key that is left out leaves the value as it is; a bad value
 * is reported, and sets `failed`. */
#ifndef OSDF_CHIP_PART_FILE_VALUES_H
#define OSDF_CHIP_PART_FILE_VALUES_H

#include "base/options.h"
#include "chip/chip.h"

/* A number from 0 to `most`, of the kind that datasheets print in hex. */
bool osdf_read_hex(const json_t *value, uint32_t most, struct osdf_place at, uint32_t *number);

uint32_t osdf_option_hex(struct osdf_options *options, const char *key, uint32_t most,
                         uint32_t fallback);

/* [FIRST, LAST]. */
void osdf_option_range(struct osdf_options *options, const char *key, struct osdf_range *range);

/* A list of one or two of those. */
void osdf_option_ranges(struct osdf_options *options, const char *key, struct osdf_range ranges[2]);

/* A short name of letters, digits and `signs`, which needs no escape in any output. */
const char *osdf_option_name(struct osdf_options *options, const char *key, const char *signs,
                             const char *fallback);

/* Whether the key is there, and false: "none". */
bool osdf_option_is_none(const struct osdf_options *options, const char *key);

/* Opens the object under `key`. Returns false if there is none, or it has a key but `known`. */
bool osdf_option_object(struct osdf_options *options, const char *key, const char *known,
                        struct osdf_options *object);

#endif
