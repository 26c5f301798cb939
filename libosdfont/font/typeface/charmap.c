#include "font/typeface/charmap.h"

#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include FT_BDF_H

enum { SYMBOL_PAGE = 0xF000, EUC_BITS = 0x8080 };

/* X11 registries that iconv knows by another name. The double-byte sets are EUC less its
 * top bits. */
static const struct {
    const char *prefix, *name;
    bool is_euc;
} REGISTRIES[] = {
    {"JISX0201", "SHIFT_JIS", false}, {"JISX0208", "EUC-JP", true}, {"GB2312", "EUC-CN", true},
    {"KSC5601", "EUC-KR", true},      {"BIG5", "BIG5", false},
};

static const struct {
    FT_Encoding encoding;
    const char *name;
} SFNT_ENCODINGS[] = {
    {FT_ENCODING_APPLE_ROMAN, "MACINTOSH"},
    {FT_ENCODING_SJIS, "SHIFT_JIS"},
    {FT_ENCODING_PRC, "GBK"},
    {FT_ENCODING_BIG5, "BIG5"},
    {FT_ENCODING_WANSUNG, "EUC-KR"},
    {FT_ENCODING_JOHAB, "JOHAB"},
};

struct converter {
    iconv_t handle;
    bool is_euc;
};

static bool open_named(const char *name, struct converter *converter)
{
    converter->handle = iconv_open(name, "UTF-32BE");
    return (intptr_t)converter->handle != -1;
}

static bool open_converter(FT_Face face, struct converter *converter)
{
    converter->is_euc = false;
    for (size_t i = 0; i < OSDF_COUNT(SFNT_ENCODINGS); i++)
        if (face->charmap->encoding == SFNT_ENCODINGS[i].encoding)
            return open_named(SFNT_ENCODINGS[i].name, converter);
    const char *registry, *variant;
    if (FT_Get_BDF_Charset_ID(face, &variant, &registry) || !registry || !variant)
        return false;
    for (size_t i = 0; i < OSDF_COUNT(REGISTRIES); i++) {
        if (strncasecmp(registry, REGISTRIES[i].prefix, strlen(REGISTRIES[i].prefix)) == 0) {
            converter->is_euc = REGISTRIES[i].is_euc && strcmp(variant, "0") == 0;
            return open_named(REGISTRIES[i].name, converter);
        }
    }
    /* As in microsoft-cp1251 and ibm-cp437. */
    if (strncasecmp(variant, "cp", 2) == 0)
        return open_named(variant, converter);
    char name[64];
    snprintf(name, sizeof name, "%s-%s", registry, variant);
    return open_named(name, converter);
}

/* The character's number in a legacy charmap, or 0 if it has none. */
static uint32_t legacy_number(FT_Face face, uint32_t character)
{
    struct converter converter;
    if (!open_converter(face, &converter))
        return character;
    char input[] = {0, (char)(character >> 16), (char)(character >> 8), (char)character}, output[2];
    char *from = input, *to = output;
    size_t input_size = sizeof input, room = sizeof output;
    uint32_t number = 0;
    if (iconv(converter.handle, &from, &input_size, &to, &room) == 0)
        for (const char *byte = output; byte < to; byte++)
            number = number << 8 | (uint8_t)*byte;
    iconv_close(converter.handle);
    if (converter.is_euc)
        return (number & EUC_BITS) == EUC_BITS ? number ^ EUC_BITS : 0;
    return number;
}

unsigned osdf_face_index(FT_Face face, uint32_t character)
{
    if (!face->charmap)
        return 0;
    if (face->charmap->encoding == FT_ENCODING_UNICODE)
        return FT_Get_Char_Index(face, character);
    if (face->charmap->encoding == FT_ENCODING_MS_SYMBOL) {
        unsigned index = FT_Get_Char_Index(face, character);
        return index || character > 0xFF ? index : FT_Get_Char_Index(face, SYMBOL_PAGE + character);
    }
    uint32_t number = legacy_number(face, character);
    return number ? FT_Get_Char_Index(face, number) : 0;
}

bool osdf_face_has_known_encoding(FT_Face face)
{
    if (!face->charmap || face->charmap->encoding == FT_ENCODING_MS_SYMBOL)
        return false;
    if (face->charmap->encoding == FT_ENCODING_UNICODE)
        return true;
    struct converter converter;
    if (!open_converter(face, &converter))
        return false;
    iconv_close(converter.handle);
    return true;
}
