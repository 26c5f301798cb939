/* Numbers as users write them. */
#ifndef OSDF_BASE_NUMBER_H
#define OSDF_BASE_NUMBER_H

#include "base/text.h"

#define OSDF_NUMBER_FORMS "0x1F, 1Fh, $1F or decimal"

/* One more than each hex digit's value, and 0 for other bytes. Comparisons would mispredict. */
extern const uint8_t osdf_hex_ranks[256];

/* The digit's value, or -1. */
static inline int osdf_hex_digit(char c)
{
    return osdf_hex_ranks[(unsigned char)c] - 1;
}

/* The value of two digits, or less than 0. */
static inline int osdf_hex_pair(const char digits[2])
{
    return osdf_hex_digit(digits[0]) * 16 | osdf_hex_digit(digits[1]);
}

/* How many hex digits `text` starts with. */
size_t osdf_hex_run(struct osdf_span text);

/* Reads pairs of hex digits, which the caller has counted with osdf_hex_run(). */
void osdf_hex_bytes(const char *digits, size_t count, uint8_t *bytes);

static inline void osdf_spell_byte(char digits[2], uint8_t byte)
{
    digits[0] = "0123456789ABCDEF"[byte >> 4];
    digits[1] = "0123456789ABCDEF"[byte & 15];
}

/* Reads 0x1F, 1Fh, $1F, or bare digits in `bare_base`. Fails past 32 bits. */
bool osdf_parse_number(struct osdf_span text, unsigned bare_base, uint32_t *value);

/* Reads "WxH". */
bool osdf_parse_pair(const char *text, uint32_t *width, uint32_t *height);

#endif
