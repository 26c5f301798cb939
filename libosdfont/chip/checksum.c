#include "chip/checksum.h"

enum { ALL_BITS = 0xFFFF, TOP_BIT = 0x8000 };
enum { CCITT_POLYNOMIAL = 0x1021, REFLECTED_ARC_POLYNOMIAL = 0xA001 };

static unsigned negated_sum(const struct osdf_image *image, struct osdf_range range)
{
    return -osdf_image_checksum(image, range) & ALL_BITS;
}

static unsigned inverted_sum(const struct osdf_image *image, struct osdf_range range)
{
    return ~osdf_image_checksum(image, range) & ALL_BITS;
}

/* `high` is the place of a word's high byte in it. */
static unsigned word_sum(const struct osdf_image *image, struct osdf_range range, uint32_t high)
{
    unsigned sum = 0;
    for (uint32_t address = range.first; address < range.last; address += 2)
        sum += 256U * osdf_image_burnt(image, address + high) +
               osdf_image_burnt(image, address + 1 - high);
    return sum & ALL_BITS;
}

static unsigned little_endian_sum(const struct osdf_image *image, struct osdf_range range)
{
    return word_sum(image, range, 1);
}

static unsigned big_endian_sum(const struct osdf_image *image, struct osdf_range range)
{
    return word_sum(image, range, 0);
}

static unsigned ccitt_from(const struct osdf_image *image, struct osdf_range range, unsigned crc)
{
    for (uint32_t address = range.first; address <= range.last; address++) {
        crc ^= (unsigned)osdf_image_burnt(image, address) << 8;
        for (int bit = 0; bit < 8; bit++)
            crc = crc & TOP_BIT ? crc << 1 ^ CCITT_POLYNOMIAL : crc << 1;
    }
    return crc & ALL_BITS;
}

static unsigned xmodem_crc(const struct osdf_image *image, struct osdf_range range)
{
    return ccitt_from(image, range, 0);
}

static unsigned ccitt_false_crc(const struct osdf_image *image, struct osdf_range range)
{
    return ccitt_from(image, range, ALL_BITS);
}

static unsigned arc_crc(const struct osdf_image *image, struct osdf_range range)
{
    unsigned crc = 0;
    for (uint32_t address = range.first; address <= range.last; address++) {
        crc ^= osdf_image_burnt(image, address);
        for (int bit = 0; bit < 8; bit++)
            crc = crc & 1 ? crc >> 1 ^ REFLECTED_ARC_POLYNOMIAL : crc >> 1;
    }
    return crc;
}

const struct osdf_checksum osdf_checksum_methods[OSDF_CHECKSUM_METHODS] = {
    [OSDF_SUM] = {.name = "sum", .compute = osdf_image_checksum},
    [OSDF_NEGATED_SUM] = {.name = "negated-sum", .compute = negated_sum},
    [OSDF_INVERTED_SUM] = {.name = "inverted-sum", .compute = inverted_sum},
    [OSDF_WORD_SUM_LE] = {.name = "word-sum-le", .takes_words = true, .compute = little_endian_sum},
    [OSDF_WORD_SUM_BE] = {.name = "word-sum-be", .takes_words = true, .compute = big_endian_sum},
    [OSDF_CRC_XMODEM] = {.name = "crc16-xmodem", .compute = xmodem_crc},
    [OSDF_CRC_CCITT_FALSE] = {.name = "crc16-ccitt-false", .compute = ccitt_false_crc},
    [OSDF_CRC_ARC] = {.name = "crc16-arc", .compute = arc_crc},
};

struct osdf_range osdf_checksum_range(const osdfont_part *part)
{
    struct osdf_range range = osdf_form_of(part)->checksum_range;
    return range.last ? range : osdf_whole_image(part);
}

unsigned osdf_order_checksum(const osdfont_part *part, const struct osdf_image *image)
{
    enum osdf_checksum_method method = osdf_form_of(part)->checksum_method;
    return osdf_checksum_methods[method].compute(image, osdf_checksum_range(part));
}
