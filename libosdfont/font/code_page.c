#include "font/code_page.h"

#include <errno.h>
#include <string.h>

#define UNICODE "UTF-32BE"

bool osdf_is_encoding_name(const char *name)
{
    return *name && *name != ' ' && !strchr(name, '/');
}

static bool is_open(iconv_t converter)
{
    return (intptr_t)converter != -1;
}

/* The bytes that come out as one number. Returns false, with errno, if the input is refused. */
static bool convert(iconv_t converter, char *input, size_t size, size_t room, uint32_t *number)
{
    char output[sizeof *number];
    char *end = output;
    iconv(converter, NULL, NULL, NULL, NULL);
    /* Some converters hold a letter back, in case a mark follows. */
    if (iconv(converter, &input, &size, &end, &room) != 0 ||
        iconv(converter, NULL, NULL, &end, &room) != 0)
        return false;
    *number = 0;
    for (const char *byte = output; byte < end; byte++)
        *number = *number << 8 | (uint8_t)*byte;
    return true;
}

bool osdf_encoding_open(struct osdf_encoding *encoding, const char *name)
{
    encoding->is_open = false;
    if (osdf_is_encoding_name(name)) {
        encoding->converter = iconv_open(name, UNICODE);
        encoding->is_open = is_open(encoding->converter);
    }
    return encoding->is_open;
}

void osdf_encoding_close(struct osdf_encoding *encoding)
{
    if (encoding->is_open)
        iconv_close(encoding->converter);
    encoding->is_open = false;
}

uint32_t osdf_encoding_number(const struct osdf_encoding *encoding, uint32_t character)
{
    char input[] = {0, (char)(character >> 16), (char)(character >> 8), (char)character};
    uint32_t number;
    return convert(encoding->converter, input, sizeof input, 2, &number) ? number : 0;
}

bool osdf_code_page_read(const char *name, uint32_t characters[OSDF_CODE_PAGE_SIZE])
{
    if (!osdf_is_encoding_name(name))
        return false;
    iconv_t converter = iconv_open(UNICODE, name);
    if (!is_open(converter))
        return false;
    bool has_longer_codes = false;
    for (int code = 0; code < OSDF_CODE_PAGE_SIZE; code++) {
        char byte = (char)code;
        characters[code] = 0;
        errno = 0;
        if (!convert(converter, &byte, 1, sizeof *characters, &characters[code]))
            has_longer_codes |= errno == EINVAL;
    }
    iconv_close(converter);
    return !has_longer_codes;
}
