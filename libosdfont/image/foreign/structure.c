/* Offsets and values are those of each format's specification. */
#include "image/foreign/structure.h"

#include <string.h>

#include "base/number.h"

/* Past the end of the file, a field has a value that no check accepts. */
static const uint64_t MISSING = UINT64_C(1) << 40;

static uint64_t field(const osdfont_file *file, uint64_t offset, size_t size, bool is_big_endian)
{
    if (offset + size > file->size)
        return MISSING;
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | file->data[offset + (is_big_endian ? i : size - 1 - i)];
    return value;
}

static uint64_t little(const osdfont_file *file, uint64_t offset, size_t size)
{
    return field(file, offset, size, false);
}

static uint64_t big(const osdfont_file *file, uint64_t offset, size_t size)
{
    return field(file, offset, size, true);
}

static uint64_t byte(const osdfont_file *file, uint64_t offset)
{
    return little(file, offset, 1);
}

static bool has_text(const osdfont_file *file, uint64_t offset, const char *text)
{
    return offset + strlen(text) <= file->size &&
           memcmp(file->data + offset, text, strlen(text)) == 0;
}

static bool is_within(uint64_t value, uint64_t low, uint64_t high)
{
    return value >= low && value <= high;
}

/* ---- Programs ---- */

bool osdf_is_elf(const osdfont_file *file)
{
    uint64_t class = byte(file, 4), byte_order = byte(file, 5), version = byte(file, 6);
    return is_within(class, 1, 2) && is_within(byte_order, 1, 2) && version == 1;
}

bool osdf_is_windows_program(const osdfont_file *file)
{
    uint64_t header = little(file, 0x3C, 4);
    return has_text(file, header, "NE") ||
           (has_text(file, header, "PE") && !little(file, header + 2, 2));
}

bool osdf_is_mach_o(const osdfont_file *file)
{
    uint64_t magic = little(file, 0, 4), type = little(file, 12, 4);
    return is_within(magic, 0xFEEDFACE, 0xFEEDFACF) && is_within(type, 1, 12);
}

bool osdf_is_cc65_object(const osdfont_file *file)
{
    uint64_t version = little(file, 4, 2), first_table = little(file, 8, 4);
    return is_within(version, 1, 0xFF) && first_table < file->size;
}

/* Records of code lead to one that names the assembler. */
bool osdf_is_as_code(const osdfont_file *file)
{
    enum { CREATOR = 0, ENTRY = 0x80, LONG_RECORD = 0x81 };
    uint64_t at = 2, type;
    while ((type = byte(file, at)) != CREATOR && type <= LONG_RECORD) {
        at += type == LONG_RECORD ? 8 : 5;
        if (type != ENTRY)
            at += 2 + little(file, at, 2);
    }
    return type == CREATOR && has_text(file, at + 1, "AS ");
}

/* ---- Archives ---- */

bool osdf_is_zip(const osdfont_file *file)
{
    enum { EMPTY_SIZE = 22, HEADER_SIZE = 30 };
    if (has_text(file, 2, "\5\6"))
        return file->size == EMPTY_SIZE;
    uint64_t version = byte(file, 4), method = little(file, 8, 2), name_size = little(file, 26, 2);
    return has_text(file, 2, "\3\4") && version < 100 && method < 100 &&
           is_within(name_size, 1, 4096) && HEADER_SIZE + name_size < file->size;
}

/* Old archives have no signature, but all have the header's sum in octal. */
bool osdf_is_tar(const osdfont_file *file)
{
    enum { HEADER_SIZE = 512, SUM_AT = 148, SUM_SIZE = 8 };
    if (file->size < HEADER_SIZE)
        return false;
    uint32_t sum = 0, stated;
    for (size_t i = 0; i < HEADER_SIZE; i++)
        sum += i >= SUM_AT && i < SUM_AT + SUM_SIZE ? ' ' : file->data[i];
    const char *digits = (const char *)file->data + SUM_AT;
    struct osdf_span text = {digits, digits + strnlen(digits, SUM_SIZE)};
    return osdf_parse_number(text, 8, &stated) && stated == sum;
}

bool osdf_is_lha(const osdfont_file *file)
{
    uint64_t level = byte(file, 20);
    return has_text(file, 2, "-lh") && has_text(file, 6, "-") && level <= 3;
}

/* ---- Compressed files ---- */

static uint64_t skip_string(const osdfont_file *file, uint64_t at)
{
    while (is_within(byte(file, at), 1, 0xFF))
        at++;
    return at + 1;
}

bool osdf_is_gzip(const osdfont_file *file)
{
    enum { HAS_CRC = 2, HAS_EXTRA = 4, HAS_NAME = 8, HAS_COMMENT = 16, ALL_FLAGS = 31 };
    enum { STORED = 0, RESERVED = 3 };
    uint64_t flags = byte(file, 3), effort = byte(file, 8), system = byte(file, 9), at = 10;
    if (flags > ALL_FLAGS || (effort != 0 && effort != 2 && effort != 4) ||
        (system > 19 && system != 0xFF))
        return false;
    if (flags & HAS_EXTRA)
        at += 2 + little(file, at, 2);
    if (flags & HAS_NAME)
        at = skip_string(file, at);
    if (flags & HAS_COMMENT)
        at = skip_string(file, at);
    if (flags & HAS_CRC)
        at += 2;
    uint64_t block_type = byte(file, at) >> 1 & 3;
    if (block_type == STORED)
        return (little(file, at + 1, 2) ^ little(file, at + 3, 2)) == 0xFFFF;
    return block_type != RESERVED;
}

bool osdf_is_bzip2(const osdfont_file *file)
{
    return is_within(byte(file, 3), '1', '9') &&
           (has_text(file, 4, "1AY&SY") || has_text(file, 4, "\x17rE8P\x90"));
}

/* The blocks of the first frame must lead to the end of the file, or to another frame. */
bool osdf_is_zstd(const osdfont_file *file)
{
    enum {
        HAS_CHECKSUM = 4,
        RESERVED_BITS = 0x18,
        IS_ONE_SEGMENT = 0x20,
        RUN = 1,
        RESERVED = 3,
        LARGEST_BLOCK = 128 * 1024
    };
    static const uint8_t DICTIONARY_SIZES[] = {0, 1, 2, 4}, LENGTH_SIZES[] = {0, 2, 4, 8};
    uint64_t flags = byte(file, 4), length_size = LENGTH_SIZES[flags >> 6 & 3];
    if (flags & RESERVED_BITS)
        return false;
    uint64_t at =
        5 + DICTIONARY_SIZES[flags & 3] + length_size + (!(flags & IS_ONE_SEGMENT) || !length_size);
    for (bool is_last = false; !is_last;) {
        uint64_t header = little(file, at, 3), type = header >> 1 & 3, size = header >> 3;
        if (type == RESERVED || size > LARGEST_BLOCK)
            return false;
        at += 3 + (type == RUN ? 1 : size);
        is_last = header & 1;
    }
    at += flags & HAS_CHECKSUM ? 4 : 0;
    return at == file->size || little(file, at, 4) == little(file, 0, 4);
}

bool osdf_is_lz4(const osdfont_file *file)
{
    enum { HAS_DICTIONARY = 1, HAS_LENGTH = 8 };
    uint64_t flags = byte(file, 4), block_size = byte(file, 5);
    uint64_t at = 7 + (flags & HAS_LENGTH ? 8U : 0) + (flags & HAS_DICTIONARY ? 4U : 0);
    uint64_t first_block = little(file, at, 4) & ~(uint64_t)0x80000000;
    return (flags & 0xC2) == 0x40 && (block_size & 0xCF) == 0x40 && first_block < file->size;
}

/* The dictionary is a power of two or one and a half, and the range coder starts with 0. */
bool osdf_is_lzma(const osdfont_file *file)
{
    uint64_t dictionary = little(file, 1, 4), size = little(file, 5, 4),
             high_size = little(file, 9, 4);
    uint64_t power = dictionary % 3 ? dictionary : dictionary / 3;
    bool has_size =
        high_size ? (size & high_size) == UINT32_MAX : is_within(size, 1, OSDF_MAX_FILE_SIZE);
    return dictionary && !(power & (power - 1)) && has_size && !byte(file, 13) &&
           little(file, 14, 4);
}

/* Each of the first LZW codes, of nine bits, can name only an entry that is made by then. */
bool osdf_is_compress(const osdfont_file *file)
{
    enum { CODE_BITS = 9, CODES_TO_CHECK = 32 };
    bool has_content = false;
    for (uint64_t i = 0; i < CODES_TO_CHECK; i++) {
        uint64_t bit = i * CODE_BITS, pair = little(file, 3 + bit / 8, 2);
        uint64_t code = (pair >> (bit % 8)) & 0x1FF;
        if (pair == MISSING || code > 256 + i)
            return false;
        has_content |= code != 0;
    }
    return has_content && is_within(byte(file, 2), 0x80 + CODE_BITS, 0x80 + 16);
}

/* ---- Pictures ---- */

bool osdf_is_jpeg(const osdfont_file *file)
{
    uint64_t at = 2;
    for (int segment = 0; segment < 3; segment++, at += 2 + big(file, at + 2, 2))
        if (!is_within(big(file, at, 2), 0xFFC0, 0xFFFE))
            return false;
    return true;
}

bool osdf_is_bmp(const osdfont_file *file)
{
    enum { OLDEST_HEADER = 12, NEWEST_HEADER = 124 };
    uint64_t header_size = little(file, 14, 4);
    uint64_t planes = little(file, header_size == OLDEST_HEADER ? 22 : 26, 2);
    return is_within(header_size, OLDEST_HEADER, NEWEST_HEADER) && planes == 1;
}

bool osdf_is_tiff(const osdfont_file *file)
{
    bool is_big_endian = file->data[0] == 'M';
    uint64_t directory = field(file, 4, 4, is_big_endian);
    uint64_t entries = field(file, directory, 2, is_big_endian);
    uint64_t first_type = field(file, directory + 4, 2, is_big_endian);
    return directory >= 8 && is_within(entries, 1, 0xFF) && is_within(first_type, 1, 12);
}

static bool is_space(uint64_t c)
{
    return c == ' ' || is_within(c, '\t', '\r');
}

/* A width and a height follow, each between white space or comments. */
bool osdf_is_netpbm(const osdfont_file *file)
{
    uint64_t at = 2;
    for (int number = 0; number < 2; number++) {
        if (!is_space(byte(file, at)))
            return false;
        for (bool in_comment = false; at < file->size; at++) {
            in_comment = file->data[at] == '#' || (in_comment && file->data[at] != '\n');
            if (!in_comment && !is_space(file->data[at]))
                break;
        }
        if (!is_within(byte(file, at), '1', '9'))
            return false;
        while (is_within(byte(file, at), '0', '9'))
            at++;
    }
    return is_within(byte(file, 1), '4', '6') && is_space(byte(file, at));
}

/* The first picture follows the list of them. */
bool osdf_is_icon(const osdfont_file *file)
{
    uint64_t count = little(file, 4, 2), size = little(file, 14, 4), first = little(file, 18, 4);
    return count && size && first == 6 + 16 * count && first + size <= file->size;
}

bool osdf_is_riff(const osdfont_file *file)
{
    return has_text(file, 8, "WEBP") || little(file, 4, 4) + 8 == file->size;
}

/* ---- Typefaces ---- */

/* The first table has a name of letters, and lies within the file after the list of tables. */
bool osdf_is_sfnt(const osdfont_file *file)
{
    uint64_t tables = big(file, 4, 2), offset = big(file, 20, 4), size = big(file, 24, 4);
    for (uint64_t at = 12; at < 16; at++)
        if (!is_within(byte(file, at), ' ', 'z'))
            return false;
    return is_within(tables, 4, 64) && offset >= 12 + 16 * tables && offset + size <= file->size;
}

bool osdf_is_woff(const osdfont_file *file)
{
    return big(file, 8, 4) == file->size;
}

bool osdf_is_pcf(const osdfont_file *file)
{
    return is_within(little(file, 4, 4), 1, 16);
}
