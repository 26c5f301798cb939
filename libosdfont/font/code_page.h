/* Legacy encodings, through iconv. */
#ifndef OSDF_FONT_CODE_PAGE_H
#define OSDF_FONT_CODE_PAGE_H

#include <iconv.h>

#include "base/common.h"

enum { OSDF_CODE_PAGE_SIZE = 256 };

/* From Unicode to an encoding's numbers. All zero is closed. */
struct osdf_encoding {
    iconv_t converter;
    bool is_open;
};

/* Fails if iconv does not know the name. */
bool osdf_encoding_open(struct osdf_encoding *encoding, const char *name);
void osdf_encoding_close(struct osdf_encoding *encoding);

/* The character's one or two bytes as a number, or 0 if it has none. */
uint32_t osdf_encoding_number(const struct osdf_encoding *encoding, uint32_t character);

/* The character at each code, or 0. Fails if `name` is no 8-bit code page that iconv knows. */
bool osdf_code_page_read(const char *name, uint32_t characters[OSDF_CODE_PAGE_SIZE]);

/* Whether iconv may be asked for `name`: "" and a suffix such as //TRANSLIT would make it guess. */
bool osdf_is_encoding_name(const char *name);

#endif
